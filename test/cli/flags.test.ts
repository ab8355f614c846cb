import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { daywise, folderWith, lines } from '../support/command.js';

const FILES = {
  'stock.csv': lines('item,quantity,spare,expiry / A,1,7,2027-12-31 / B,1,7,2027-12-31'),
  'rate-a.csv': lines('item,daily use / A,1'),
  'rate-b.csv': lines('item,daily use / B,2'),
  'one.csv': lines('item,quantity,expiry / A,10,2027-12-31'),
  'two.csv': lines('item;expiry;quantity / A;2027-12-31;20'),
};

function stock(flags, cwd = folderWith(FILES)) {
  const result = daywise(['stock', 'stock.csv', '--today', '2027-01-01', '--json', ...flags.split(' ')], { cwd });
  return { ...result, items: result.stdout && JSON.parse(result.stdout).items };
}

describe('a repeated flag', () => {
  test('reads every file, and each once', () => {
    const { items, stderr } = stock(
      '--use rate-a.csv --use rate-b.csv --offer one.csv --offer two.csv --offer ./one.csv',
    );
    expect(items).toMatchObject([{ dailyUse: 1, offered: 30 }, { dailyUse: 2 }]);
    expect(stderr).not.toContain('Warning');
  });

  test('names both files where their rates differ', () => {
    const cwd = folderWith({ ...FILES, 'more.csv': lines('item,daily use / A,5 / B,2') });
    const { status, stderr } = stock('--use rate-a.csv --use more.csv', cwd);
    expect(status).toBe(1);
    expect(stderr).toContain('more.csv, row 2: its use is 5/day here, but 1/day in rate-a.csv, row 2');
  });

  test('that holds one value keeps the last, and says so', () => {
    const { items, stderr } = stock(
      '--use rate-a.csv --use 3/day --cover 5d --cover 9d --today 2027-01-01 --column quantity=quantity --column quantity=spare',
    );
    expect(items[0]).toMatchObject({ dailyUse: 3, held: 7, short: 20 });
    expect(stderr.match(/--.* more than once.*/g)).toEqual([
      '--cover is given more than once; using "9d", not "5d".',
      '--use is given more than once; using "3/day", not "rate-a.csv".',
      '--column quantity is given more than once; using "spare", not "quantity".',
    ]);
  });

  test('is noticed by the other commands', () => {
    const { stdout, stderr } = daywise(['generate', 'milk', '--seed', '1', '--seed', '2']);
    expect(stdout).toBe(daywise(['generate', 'milk', '--seed', '2']).stdout);
    expect(stderr).toContain('--seed is given more than once');
  });

  test('is refused for encodings that differ', () => {
    expect(stock('--encoding gbk --encoding big5')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('once'),
    });
  });
});

test.each(['csv', 'html', 'json'])(
  "a user's control characters are never written raw, with --out plan.%s",
  (format) => {
    const name = 'a\x1b[2J\x7f\x9b\u202e\u2066z';
    const cwd = folderWith({
      'stock.csv': lines(`item,lot,quantity,expiry,${name} / ${name},${name},90,2027-01-31, / b${name},,${name},,`),
    });
    const { items, stdout, stderr } = stock(`--use 1/day --out plan.${format}`, cwd);
    const written = readFileSync(join(cwd, `plan.${format}`), 'utf8');
    expect(items[0].item).toBe(name);
    expect(written).toContain('\\u202e');
    expect(stdout + stderr + written).not.toMatch(/(?![\r\n])[\p{Cc}\u202e\u2066]/u);
  },
);
