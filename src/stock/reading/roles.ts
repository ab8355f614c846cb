/** What a column can be read as. */
export const ROLES = ['item', 'name', 'lot', 'quantity', 'expiry', 'arrives', 'pack', 'price', 'use'] as const;
export type Role = (typeof ROLES)[number];
