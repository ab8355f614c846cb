import { TableError } from './sheet.js';

const MEBIBYTE = 2 ** 20;

export const limits = {
  bytes: { most: 64 * MEBIBYTE, what: '64 MiB' },
  unpackedBytes: { most: 256 * MEBIBYTE, what: '256 MiB when unpacked' },
  rows: { most: 500_000, what: '500,000 filled rows' },
  lines: { most: 2_000_000, what: '2,000,000 rows, blank ones included' },
  columns: { most: 1000, what: '1,000 columns' },
  cells: { most: 20_000_000, what: '20,000,000 cells' },
  characters: { most: 256_000_000, what: '256,000,000 characters of text' },
  sheets: { most: 10_000, what: '10,000 sheets' },
  merges: { most: 2_000_000, what: '2,000,000 merged ranges' },
  styles: { most: 500_000, what: '500,000 styles or parts' },
  depth: { most: 256, what: '256 levels of XML' },
  token: { most: 2_000_000, what: '2,000,000 characters in one XML tag or text' },
} as const;

export function refusePast(limit: keyof typeof limits, count: number): void {
  const { most, what } = limits[limit];
  if (count > most) throw new TableError(`it is past the limit of ${what}; split it, or leave out what is not needed`);
}
