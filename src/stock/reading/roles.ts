/** What a column can be read as. */
export const ROLES = ['item', 'name', 'lot', 'quantity', 'expiry', 'arrives', 'pack', 'price', 'use'] as const;
export type Role = (typeof ROLES)[number];

export type FileKind = 'stock' | 'offer' | 'use';

export const ROLES_IN: Readonly<Record<FileKind, readonly Role[]>> = {
  stock: ROLES,
  offer: ROLES.filter((role) => role !== 'use'),
  use: ['item', 'name', 'pack', 'use'],
};
