// The interface of release 2a148e8. Programs depend on all of it, so later releases may add to it but never take away.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { daywise, folderWith, shell, text, thrownBy } from './support/command.js';

const words = (list) => list.trim().split(/\s+/);
const require = createRequire(import.meta.url);

/** Every path to a value that is not null, with its type. */
function fieldsOf(value, path = '') {
  if (Array.isArray(value) || ArrayBuffer.isView(value))
    return Array.from(value).flatMap((each) => fieldsOf(each, `${path}[]`));
  if (typeof value !== 'object') return [`${path}:${typeof value}`];
  return Object.entries(value ?? {}).flatMap(([name, each]) => fieldsOf(each, path ? `${path}.${name}` : name));
}

function expectAll(found, released) {
  expect(words(released).filter((each) => !found.includes(each))).toEqual([]);
}

const SOLUTIONS = {
  milk: 'feasible:boolean count:number bought[]:number proof.day:number',
  change: 'total:number notes[]:number coins[]:number proof.prices[]:number',
  envelopes: `total:number proof.disturbed[]:number proof.taken[].envelope:number proof.taken[].at:number
    proof.totalByBudget[]:number`,
};

const under = (path, fields) => words(fields).reduce((all, field) => `${all} ${path}.${field}`, '');
const LINE = 'row:number lot:string quantity:number expiry:string price:number';
const PLAN = `today:string warnings[]:string
  ${under('terms', 'arrives:string cover:number margin:number minLife:number useFactor:number')}
  ${under('items[]', 'item:string name:string dailyUse:number held:number onHand:number onOrder:number waste:number')}
  ${under('items[]', 'firstWaste:string wasteCost:number runsOut:string short:number shortAfterOffer:number')}
  ${under('items[]', 'offered:number accept:number cost:number limit:string limitDate:string acceptBound:number')}
  ${under('items[].lots[]', `${LINE} arrives:string used:number waste:number`)}
  ${under('items[].offer[]', `${LINE} pack:number accept:number cost:number declined:boolean`)}
  ${under('problems[]', 'item:string file:string row:number cause:string')}`;

const FILES = {
  'stock.csv': `Code,Name,Lot,Quantity,Expiry,Arrives,Price,Daily use
A,Zinc,L1,40,2027-01-30,,2,1
A,Zinc,L2,5,2027-02-10,2027-02-01,2,1
B,Salt,L3,-1,2027-01-30,,2,1
C,Iron,L4,3,2027-01-30,2026-12-01,2,1\n`,
  'offer.csv': 'Code,Lot,Quantity,Expiry,Pack size,Price\nA,O1,70,2027-02-28,7,1\nA,O2,90,2027-02-28,9,1\n',
  'good.csv': 'Item,Quantity,Expiry\nA,5,2027-01-30\n',
  'unsure.csv': 'Item,Quantity,Expiry\nA,5,01/02/2027\n',
  'milk.in': '1 2 1\n0\n0 1\n',
  'loose.in': '1 2 1 0 0 1',
  right: '1\n2\n',
  wrong: '0\n\n',
  garbled: 'one\n',
  'feedback/.keep': '',
};
const STOCK = words('stock stock.csv --offer offer.csv --cover 90d --today 2027-01-01');

describe.each([
  ['import', (name) => import(resolve('dist/esm', name.replace('daywise', '.'), 'index.js'))],
  ['require', require],
])('the library, by %s', (_way, load) => {
  test.each(Object.keys(SOLUTIONS))('%s', async (name) => {
    const problem = (await load('daywise'))[name];
    const input = readFileSync(`examples/${name}.in`);
    const instance = problem.parse(input);
    const solution = problem.solve(instance, { proof: true });
    expectAll(fieldsOf(solution), SOLUTIONS[name]);
    expectAll(fieldsOf(problem.verify(instance, solution)), 'verdict:string reason:string');
    expect(problem.check(input, problem.format(solution), problem.format(solution)).verdict).toBe('accepted');
    expect(problem.validate(problem.generate({ seed: 2, size: 'tiny' }))).toEqual({ valid: true });
    expectAll(fieldsOf(problem.validate('x')), 'valid:boolean line:number reason:string');
  });

  test('instances, options and errors', async () => {
    const { milk, change, envelopes, InputError } = await load('daywise');
    expect(Object.keys(milk.parse('1 1 1 0 0'))).toEqual(expect.arrayContaining(['perDay', 'fridge', 'shop']));
    expectAll(Object.keys(change.parse('1 0 23 2', { note: 10 })), 'coins bills weights note');
    expectAll(Object.keys(envelopes.parse('1 0 1 1 1 1 5')), 'moments budget opens closes busyUntil coins');
    expect(text(change.format(change.solve(change.parse('1 0 23 2', { note: 10 }))))).toBe('14\n3 0\n');
    const error = thrownBy(() => milk.parse('1 1 1\nx'));
    expect(error).toBeInstanceOf(InputError);
    expectAll(fieldsOf({ ...error }), 'line:number field:string expected:string found:string');
  });

  test('stock', async () => {
    const { planStock, readTable, StockError } = await load('daywise/stock');
    const stock = await readTable(FILES['stock.csv'], { file: 'stock.csv', dates: 'dmy', decimal: 'point' });
    const offer = await readTable(FILES['offer.csv'], {
      kind: 'offer',
      columns: { lot: 'Lot' },
      where: { Code: ['A'] },
    });
    expectAll(
      fieldsOf(stock),
      under('rows[]', `${LINE} item:string name:string arrives:string use:string file:string`),
    );
    expectAll(fieldsOf({ ...stock, rows: null }), 'notes[]:string');
    const terms = { today: '2027-01-01', arrives: '2027-01-01', cover: 90, margin: '0d', minLife: 0, useFactor: 1 };
    expectAll(fieldsOf(planStock({ ...terms, stock: stock.rows, offer: offer.rows })), PLAN);
    const error = await readTable(FILES['unsure.csv']).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(StockError);
    expect(error).toMatchObject({ option: 'dates', kind: 'stock', hint: expect.stringContaining('--dates') });
    expect(thrownBy(() => planStock({ ...terms, stock: [], minLife: 'soon' })).option).toBe('minLife');
  });
});

test('the exported types', () => {
  const types = {
    'index.js': `Check GenerateOptions Validation Verification ChangeInstance ChangeSolution EnvelopesInstance
      EnvelopesSolution MilkInstance MilkSolution`,
    'stock/index.js': 'LeftOutItem PlannedItem StockPlan StockRequest ReadOptions StockRow',
  };
  const lines = Object.entries(types).map(
    ([entry, names]) => `export type { ${words(names)} } from ${JSON.stringify(resolve('dist/esm', entry))};`,
  );
  const cwd = folderWith({ 'types.mts': lines.join('\n') });
  const tsc = [resolve('node_modules/typescript/bin/tsc'), ...words('--strict --noEmit --module node16 types.mts')];
  expect(spawnSync(process.execPath, tsc, { cwd, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
});

test.each(
  Object.entries({
    solve: '--json --note',
    explain: '--out --note',
    check: '--protocol --note',
    validate: '--protocol',
    generate: '--seed --size --shape --list --suite',
    judge: '--time-limit --memory-limit --tests --seed --bail --json',
    stress: '--time-limit --memory-limit --seed --seconds --save',
    bundle: '--help',
    page: '--out',
    stock: `--use --offer --today --arrives --cover --margin --min-life --use-factor --column --where --sheet --dates
      --decimal --json --out`,
  }),
)('the flags of %s', (command, flags) => {
  expectAll(daywise([command, '--help']).stdout.match(/--[\w-]+/g), flags);
});

test.each([
  [0, 'solve 767D milk.in'],
  [2, 'solve milk garbled'],
  [2, 'solve nothing'],
  [0, 'check milk milk.in right right --testset tests --group 1'],
  [1, 'check milk milk.in wrong right report.xml -appes'],
  [2, 'check milk milk.in garbled'],
  [3, 'check milk garbled right'],
  [42, 'check milk --protocol kattis milk.in right feedback/ <right'],
  [43, 'check milk --protocol kattis milk.in right feedback/ <wrong'],
  [1, 'check milk --protocol dmoj milk.in wrong right'],
  [0, 'validate milk milk.in --testset tests --group 1 --testOverviewLogFileName log'],
  [3, 'validate milk loose.in'],
  [42, 'validate milk --protocol kattis <milk.in'],
  [43, 'validate milk --protocol kattis <loose.in'],
  [2, 'validate milk absent.in'],
  [0, 'judge milk --tests milk.in -- cat right'],
  [1, 'judge milk --tests milk.in -- cat wrong'],
  [2, 'judge milk --tests milk.in -- ./absent'],
  [1, 'stress milk --seconds 1 -- cat wrong'],
  [2, 'stress milk -- ./absent'],
  [0, 'stock good.csv --use 1/day'],
  [1, 'stock stock.csv'],
  [2, 'stock unsure.csv --use 1/day'],
])('exit %i from %s', (status, line) => {
  expect(shell(`daywise ${line}`, folderWith(FILES)).status).toBe(status);
});

test.each(Object.entries(SOLUTIONS))('the JSON of solve %s', (name, fields) => {
  expectAll(fieldsOf(JSON.parse(daywise(['solve', name, `examples/${name}.in`, '--json']).stdout)), fields);
});

test('the JSON of judge', () => {
  const { stdout } = daywise(words('judge milk --tests milk.in --json -- cat wrong'), { cwd: folderWith(FILES) });
  const result = JSON.parse(stdout);
  const counts =
    'problem:string limits.seconds:number limits.mebibytes:number passed:number failed:number notRun:number';
  expectAll(
    fieldsOf(result),
    counts + under('tests[]', 'name:string reason:string seconds:number memorySampled:boolean'),
  );
  expect(result.tests[0].verdict).toBe('wrong-answer');
  expect(result.tests[0]).toHaveProperty('peakMebibytes');
});

test('the JSON of stock', () => {
  expectAll(fieldsOf(JSON.parse(daywise([...STOCK, '--json'], { cwd: folderWith(FILES) }).stdout)), PLAN);
});

// A formula finds a column by its place, so new ones go after these.
test('the columns of a written plan', async () => {
  const cwd = folderWith(FILES);
  for (const out of ['plan.csv', 'plan.xlsx']) daywise([...STOCK, '--out', out], { cwd });
  const sheets = await readWorkbook(join(cwd, 'plan.xlsx'));
  const written = {
    csv: readFileSync(join(cwd, 'plan.csv'), 'utf8').slice(1).split('\r\n')[0].split(','),
    ...Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data[0]])),
  };
  const released = {
    csv: `kind item name lot row quantity expiry arrives pack price dailyUse held onHand onOrder used waste wasteCost
      firstWaste runsOut short offered accept acceptBound cost shortAfterOffer limitDate note`,
    Items: `item name dailyUse held onHand onOrder waste wasteCost firstWaste runsOut short offered accept acceptBound
      cost shortAfterOffer limitDate note`,
    Lots: 'item name lot row quantity expiry arrives price used waste',
    Offer: 'item name lot row quantity expiry pack price accept cost note',
    Notes: 'note',
  };
  for (const [table, columns] of Object.entries(released))
    expect(written[table].slice(0, words(columns).length), table).toEqual(words(columns));
});
