// The kinds of file that a plan is made from. All that sets one apart from another is said here.

/** What a column can be read as. */
export type Role = 'item' | 'name' | 'lot' | 'quantity' | 'expiry' | 'arrives' | 'pack' | 'price' | 'use';
export const ROLES: readonly Role[] = ['item', 'name', 'lot', 'quantity', 'expiry', 'arrives', 'pack', 'price', 'use'];

export type FileKind = 'stock' | 'offer' | 'use';

export interface KindDescription {
  readonly title: string;
  /** As in "the rates file". */
  readonly noun: string;
  readonly roles: readonly Role[];
  /** A file with no column for one of these is refused. */
  readonly needed: readonly Role[];
  /** The figure that each row exists to give. */
  readonly amount: Role;
  /** It counts what is held. There is no plan without it, and its rows of one item are added up. */
  readonly isInventory?: true;
  /** Its goods come in whole packs, so a pack size that cannot be read is a fault. */
  readonly hasWholePacks?: true;
}

export const KINDS: Readonly<Record<FileKind, KindDescription>> = {
  stock: {
    title: 'Your stock',
    noun: 'stock',
    roles: ROLES,
    needed: ['quantity', 'expiry'],
    amount: 'quantity',
    isInventory: true,
  },
  offer: {
    title: 'An offer',
    noun: 'offer',
    roles: ROLES.filter((role) => role !== 'use'),
    needed: ['quantity', 'expiry'],
    amount: 'quantity',
    hasWholePacks: true,
  },
  use: { title: 'Rates of use', noun: 'rates', roles: ['item', 'name', 'pack', 'use'], needed: ['use'], amount: 'use' },
};
