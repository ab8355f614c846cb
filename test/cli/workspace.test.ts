import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { daywise, folderWith, lines } from '../support/command.js';
import { xlsx } from '../support/spreadsheets.js';

function stock(cwd, words) {
  const run = daywise(['stock', '--today', '2027-01-01', '--json', ...words.split(' ')], { cwd });
  const plan = run.stdout ? JSON.parse(run.stdout) : undefined;
  return { ...run, plan, items: Object.fromEntries(plan?.items.map((item) => [item.item, item]) ?? []) };
}

const VERSION_1 = resolve('test/stock/workspaces/version-1.json');
const saved = () => JSON.parse(readFileSync(VERSION_1, 'utf8'));

// This file was saved by the release that brought version 1. Never change it: it must open in every later one.
test('a workspace of version 1 opens whole', () => {
  const { status, plan } = stock(folderWith(), `--workspace ${VERSION_1}`);
  expect(status).toBe(0);
  expect(plan.terms).toMatchObject({ arrives: '2027-01-15', cover: 91, margin: 1, minLife: 7, useFactor: 1 });
  expect(plan.terms).toMatchObject({ lookBack: 60, seasonal: true, hub: 'Depot', transfer: 2, budget: 150 });
  const entry = (store, item) => plan.items.find((each) => each.store === store && each.item === item);
  expect(entry('North', '007')).toMatchObject({
    name: 'Fer à 10 %',
    held: 1200.5,
    dailyUse: 2,
    lots: [{ expiry: '2027-02-01' }],
  });
  expect(entry('South', '007')).toMatchObject({ held: 3, dailyUse: 1 / 3 });
  expect(entry('North', 'Z')).toMatchObject({ held: 5, dailyUse: 4, rateFrom: 'given' });
  expect(entry('Depot', 'Z')).toMatchObject({ onOrder: 30, offered: 20, accept: 20 });
  expect([plan.transfers.length > 0, plan.order.total > 0]).toEqual([true, true]);
});

const FILES = {
  'jan.csv': lines('Item;Kpl;Kesto;Shelf / A;1.200;01/02/2027;top / B;5;01/03/2027;top / B;9;01/03/2027;bin'),
  'feb.csv': lines('Shelf;Kesto;Item;Kpl / top;01/04/2027;A;2.000 / top;01/04/2027;b;1'),
  'other.csv': lines('Item,Quantity,Expiry / A,7,01/04/2027'),
  'rates.xlsx': xlsx([
    ['Item', 'Monthly use'],
    ['A', 0.1 + 0.7],
    ['B', 30],
  ]),
};
const FIRST =
  'jan.csv --use rates.xlsx --column quantity=Kpl --column expiry=Kesto --where Shelf=top --dates dmy --decimal comma --cover 60d';

function afterJanuary() {
  const cwd = folderWith(FILES);
  const first = stock(cwd, `${FIRST} --save w.json`);
  const path = join(cwd, 'w.json');
  const edit = (change) =>
    writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), ...change }));
  return { cwd, first, path, edit };
}

test('a saved workspace gives the same plan with no other file, and saves again unchanged', () => {
  const { first, path } = afterJanuary();
  const cwd = folderWith({ 'w.json': readFileSync(path) });
  expect(first.items.A.held).toBe(1200);
  expect(stock(cwd, '--workspace w.json --save ./w.json')).toMatchObject({ status: 0, stdout: first.stdout });
  expect(readFileSync(join(cwd, 'w.json'), 'utf8')).toBe(readFileSync(path, 'utf8'));
  expect(readFileSync(path, 'utf8')).not.toContain('2027-01-01');
});

test('a new stock keeps the rates of its codes and the choices for its headings', () => {
  const { cwd, edit } = afterJanuary();
  edit({ rates: [{ item: 'B', rate: '1.125/day' }] });
  expect(stock(cwd, 'feb.csv --workspace w.json').items).toMatchObject({
    A: { held: 2000, rateFrom: 'rates', lots: [{ expiry: '2027-04-01' }] },
    b: { dailyUse: 1.125, short: 66.5 },
  });
  expect(stock(cwd, 'other.csv --workspace w.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--dates'),
  });
});

test('a flag wins over the workspace', () => {
  const { cwd, edit } = afterJanuary();
  edit({ rates: [{ item: 'B', rate: '9/day' }] });
  const { items, plan, stderr } = stock(
    cwd,
    '--workspace w.json --use 2/day --cover 10d --dates mdy --where Shelf=bin',
  );
  expect([items.B, plan.terms.cover]).toMatchObject([{ held: 9, dailyUse: 2, lots: [{ expiry: '2027-01-03' }] }, 10]);
  expect(stderr).toContain('typed rate for B (9/day)');
  expect(stock(cwd, '--workspace w.json --use rates.xlsx').items.B.rateFrom).toBe('rates');
  expect(stock(cwd, '--workspace w.json --cover=').plan.terms.cover).toBeNull();
});

test.each([
  ['cut short', () => readFileSync(VERSION_1, 'utf8').slice(0, 500), 'cut short'],
  ['newer', () => JSON.stringify({ ...saved(), version: 2, more: 1 }), 'newer daywise'],
  ['with an unknown field', () => JSON.stringify({ ...saved(), terms: { covers: '3d' } }), 'terms.covers'],
  ['with no stock', () => JSON.stringify({ ...saved(), tables: [] }), 'one stock'],
  [
    'with bad base64',
    () => JSON.stringify({ ...saved(), tables: [{ kind: 'stock', file: 's', base64: '*' }] }),
    'base64',
  ],
])('a workspace that is %s is refused, and left as it is', (_name, content, cause) => {
  const cwd = folderWith({ ...FILES, 'w.json': content() });
  for (const words of ['--workspace w.json --save w.json', `${FIRST} --save w.json`])
    expect(stock(cwd, words)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
  expect(readFileSync(join(cwd, 'w.json'), 'utf8')).toBe(content());
});

test.each([
  ['--workspace jan.csv', 'not a daywise workspace'],
  ['w.json', '--workspace'],
  ['--use 1/day', 'name a stock file'],
  ['feb.csv --workspace w.json --save feb.csv', 'is an input'],
  ['--workspace w.json --out w.json', 'is an input'],
  ['--workspace w.json --out new.json --save new.json', 'different files'],
])('%s is exit 2: %s', (words, cause) => {
  const cwd = folderWith({ ...FILES, 'w.json': readFileSync(VERSION_1) });
  expect(stock(cwd, words)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});
