// The kinds of file that a plan is made from. All that sets one apart from another is said here.

/** What a column can be read as. */
export type Role =
  | ('item' | 'name' | 'lot' | 'quantity' | 'expiry' | 'arrives' | 'pack' | 'price' | 'use' | 'store')
  | ('month' | 'year' | 'date' | 'consumed' | 'daysOut' | 'type' | 'minimum' | 'supplier' | 'priority');

export type FileKind = 'stock' | 'offer' | 'use' | 'history' | 'orders' | 'prices';

export interface KindDescription {
  readonly title: string;
  /** As in "the rates file". */
  readonly noun: string;
  /** In the order in which they choose their columns. */
  readonly roles: readonly Role[];
  /** A file with no column for one of these is refused, unless its months across stand in for them. */
  readonly needed: readonly Role[];
  /** The figure that each row exists to give. */
  readonly amount: Role;
  /** Its columns may be months: of every year, or each of its own. */
  readonly monthsAcross?: 'calendar' | 'dated';
  /** It counts what is held. There is no plan without it, and its rows of one item are added up. */
  readonly isInventory?: true;
  /** It gives rates of use. */
  readonly hasRates?: true;
  /** Its goods come in whole packs, so a pack size that cannot be read is a fault. */
  readonly hasWholePacks?: true;
  /** Where stores are planned apart, it need not name them. */
  readonly isForAllStores?: true;
  /** It names customers or suppliers too, so a bare "Name" or "Code" may be theirs. */
  readonly namesParties?: true;
}

const LOT_ROLES: readonly Role[] = ['store', 'item', 'name', 'lot', 'quantity', 'expiry', 'arrives', 'pack', 'price'];

export const KINDS: Readonly<Record<FileKind, KindDescription>> = {
  stock: {
    title: 'Your stock',
    noun: 'stock',
    roles: [...LOT_ROLES, 'use'],
    needed: ['quantity', 'expiry'],
    amount: 'quantity',
    isInventory: true,
  },
  offer: {
    title: 'An offer',
    noun: 'offer',
    roles: LOT_ROLES,
    needed: ['quantity', 'expiry'],
    amount: 'quantity',
    hasWholePacks: true,
    isForAllStores: true,
  },
  use: {
    title: 'Rates of use',
    noun: 'rates',
    roles: ['store', 'item', 'name', 'pack', 'use'],
    needed: ['use'],
    amount: 'use',
    monthsAcross: 'calendar',
    hasRates: true,
  },
  history: {
    title: 'Consumption history',
    noun: 'history',
    roles: ['store', 'item', 'name', 'month', 'year', 'date', 'consumed', 'daysOut', 'type', 'pack'],
    needed: ['month', 'consumed'],
    amount: 'consumed',
    monthsAcross: 'dated',
    namesParties: true,
    hasRates: true,
  },
  orders: {
    title: 'Open orders',
    noun: 'orders',
    roles: LOT_ROLES,
    needed: ['quantity', 'arrives'],
    namesParties: true,
    amount: 'quantity',
  },
  prices: {
    title: 'A price list',
    noun: 'price list',
    roles: ['item', 'name', 'pack', 'price', 'minimum', 'supplier', 'priority'],
    needed: ['price'],
    namesParties: true,
    amount: 'price',
    hasWholePacks: true,
    isForAllStores: true,
  },
};

export const FILE_KINDS = Object.keys(KINDS) as readonly FileKind[];
export const ROLES: readonly Role[] = [...new Set(FILE_KINDS.flatMap((kind) => KINDS[kind].roles))];
