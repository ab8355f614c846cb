import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { maybeRepeated } from '../../src/base/repeats.js';
import { plainRows } from '../../src/tables/csv-plain.js';
import { seeded } from '../support/random.js';

const PARTS = [...'ab1 éя€💊,,,,\n\n', '"a,é"', '""', ',"💊",', '"'];

test('plain text is cut as Papa Parse cuts it, and any other is left to that', () => {
  const { int, list } = seeded(1);
  let cut = 0;
  for (let round = 0; round < 1500; round++) {
    const text = list(int(0, 14), 0, PARTS.length - 1)
      .map((part) => PARTS[part])
      .join('');
    const rows = plainRows(text, ',');
    if (!rows) continue;
    cut++;
    const { data, errors } = Papa.parse(text, { delimiter: ',', newline: '\n' });
    const parsed = data.map((cells, at) => ({ number: at + 1, cells: cells.map((cell) => cell.trim()) }));
    expect([rows, errors], text).toEqual([parsed.filter(({ cells }) => cells.some(Boolean)), []]);
  }
  expect(cut).toBeGreaterThan(300);
});

test('cells with one hash stay apart', () => {
  const words = ['costarring', 'liquid', 'declinate', 'macallums', 'declinate', 'altarage', 'zinke'];
  expect(plainRows(words.join(), ',')).toEqual([{ number: 1, cells: words }]);
  const many = Array.from({ length: 200_000 }, (_, i) => `L${(i * 7919) % 150_000}`);
  expect(plainRows(many.join('\n'), ',').every(({ cells }, i) => cells[0] === many[i])).toBe(true);
});

test('sifting for repeats keeps every one, and little else', () => {
  const keys = Array.from({ length: 20_000 }, (_, i) => `L${i % 19_000}`);
  const kept = maybeRepeated([...keys.keys()], (at) => keys[at]);
  expect(kept.filter((at) => at < 1000 || at >= 19_000)).toHaveLength(2000);
  expect(kept.length).toBeLessThan(2100);
});
