import { TableError } from './sheet.js';

const MEBIBYTE = 2 ** 20;

export const limits = {
  bytes: { most: 64 * MEBIBYTE, what: '64 MiB' },
  unpackedBytes: { most: 256 * MEBIBYTE, what: '256 MiB when unpacked' },
  rows: { most: 500_000, what: '500,000 filled rows' },
  lines: { most: 2_000_000, what: '2,000,000 rows, blank ones included' },
  columns: { most: 1000, what: '1,000 columns' },
  cells: { most: 20_000_000, what: '20,000,000 cells' },
} as const;

export function refusePast(limit: keyof typeof limits, count: number): void {
  const { most, what } = limits[limit];
  if (count > most) throw new TableError(`it is past the limit of ${what}; split it, or leave out what is not needed`);
}
