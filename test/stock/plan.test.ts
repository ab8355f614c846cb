import { expect, test } from 'vitest';
import { milk } from '../../src/index.js';
import { planStock, StockError } from '../../src/stock/index.js';
import { harmlessPurchases, liveThrough } from '../oracles/stock.js';
import { thrownBy } from '../support/command.js';
import { seeded } from '../support/random.js';

const today = '2027-01-01';
const date = (day) => (day === null ? null : new Date(Date.UTC(2027, 0, 1 + day)).toISOString().slice(0, 10));
const sum = (values) => values.reduce((a, b) => a + b, 0);
const DAYS = 90;

/** The oracle counts in quarters of a unit, so that a rate need not be whole. */
function randomCase(seed, mixedPacks) {
  const { int } = seeded(seed);
  const some = (most, make) => Array.from({ length: int(1, most) }, make);
  const expiry = () => (int(0, 6) === 0 ? null : int(-1, 14));
  const [perDay, pack, margin, minLife, delivery] = [
    int(2, 11),
    int(1, 3),
    int(0, 1) * int(0, 3),
    int(0, 1) * int(0, 5),
    int(0, 1) * int(0, 6),
  ];
  const cover = int(0, 1) ? int(0, 20) : undefined;
  const stock = some(4, () => ({ quantity: int(0, 9), expiry: expiry(), arrives: int(0, 1) * int(0, 10) }));
  const offer = some(3, () => ({
    quantity: int(1, 8),
    expiry: expiry(),
    price: int(0, 3),
    pack: mixedPacks ? int(1, 4) : pack,
  }));
  const { items } = planStock({
    ...{ today, use: `${perDay / 4}/day`, arrives: date(delivery), margin, minLife, cover },
    stock: stock.map((lot) => ({ ...lot, expiry: date(lot.expiry), arrives: date(lot.arrives) })),
    offer: offer.map((line) => ({ ...line, expiry: date(line.expiry) })),
  });
  const last = (day) => (day === null ? null : day - margin);
  const lots = stock.map((lot) => ({ amount: 4 * lot.quantity, first: lot.arrives, last: last(lot.expiry) }));
  const lines = offer.map((line) => ({
    amount: line.expiry !== null && line.expiry < delivery + minLife ? 0 : 4 * line.quantity,
    ...{ pack: 4 * line.pack, first: delivery, last: last(line.expiry), price: line.price },
  }));
  const { wasted, unmet } = liveThrough(lots, perDay, DAYS);
  const short = cover === undefined ? undefined : sum(unmet.slice(delivery, cover)) / 4;
  const purchases = harmlessPurchases(lots, lines, perDay, DAYS).map((choice) => choice.map((amount) => amount / 4));
  const shortWith = (choice) =>
    sum(
      liveThrough([...lots, ...lines.map((line, i) => ({ ...line, amount: 4 * choice[i] }))], perDay, DAYS).unmet.slice(
        delivery,
        cover,
      ),
    ) / 4;
  return { item: items[0], pack, lines, wasted, unmet, short, purchases, shortWith };
}

test('the plan equals a day-by-day simulation that tries every purchase', () => {
  let limited = 0;
  for (let seed = 1; seed <= 1500; seed++) {
    const { item, pack, lines, wasted, unmet, short, purchases, shortWith } = randomCase(seed, false);
    const cost = (choice) => sum(choice.map((amount, i) => amount * lines[i].price));
    const life = (choice) => sum(choice.map((amount, i) => amount * (lines[i].last ?? 99)));
    const [best] = purchases
      .filter((choice) => short === undefined || sum(choice) <= Math.ceil(short / pack) * pack)
      .sort((a, b) => sum(b) - sum(a) || cost(a) - cost(b) || life(b) - life(a));
    const chosen = item.offer.map(({ accept }) => accept);
    expect([item.lots.map(({ waste }) => 4 * waste), item.runsOut, item.short], `seed ${seed}`).toEqual([
      wasted,
      date(unmet.findIndex(Boolean)),
      short,
    ]);
    expect([item.accept, item.cost, life(chosen)], `seed ${seed}`).toEqual([sum(best), cost(best), life(best)]);
    expect(purchases).toContainEqual(chosen);
    expect(item.shortAfterOffer).toBe(short === undefined ? undefined : shortWith(chosen));
    if (item.limit === 'own-stock') limited++;
  }
  expect(limited).toBeGreaterThan(20);
});

test('with mixed packs no waste is added, and a choice that may not be largest has a true bound', () => {
  let bounded = 0;
  for (let seed = 1; seed <= 800; seed++) {
    const { item, short, purchases } = randomCase(seed, true);
    expect(purchases).toContainEqual(item.offer.map(({ accept }) => accept));
    const useful = Math.min(short ?? 99, Math.max(...purchases.map(sum)));
    expect(item.acceptBound ?? item.accept, `seed ${seed}`).toBeGreaterThanOrEqual(useful);
    if (item.acceptBound) bounded++;
  }
  expect(bounded).toBeGreaterThan(5);
});

test("on unit lots, accept is milk's answer", () => {
  const { int, list } = seeded(7);
  const units = (days) => days.map((day) => ({ quantity: 1, expiry: date(day) }));
  const instances = Array.from({ length: 400 }, () => ({
    perDay: int(1, 4),
    fridge: list(int(1, 20), 0, 20),
    shop: list(int(1, 60), 0, 25),
  }));
  const feasible = instances.filter((instance) => milk.solve(instance).feasible);
  expect(feasible.length).toBeGreaterThan(100);
  for (const instance of feasible) {
    const { items } = planStock({
      today,
      use: `${instance.perDay}/day`,
      stock: units(instance.fridge),
      offer: units(instance.shop),
    });
    expect(items[0].accept).toBe(milk.solve(instance).count);
  }
});

const lot = (quantity, expiry, more = {}) => ({ item: 'A', quantity, expiry, ...more });

test.each([
  ['no use', { use: '0/day', offer: [lot(5, null)] }, { waste: 10, runsOut: null, accept: 0, limit: 'no-use' }],
  ['a run-out past 9999', { stock: [lot(1e15, null)] }, { waste: 0, runsOut: null }],
  ['a fraction splits freely', { use: '0.7/day', stock: [lot(0, null)], offer: [lot(2.5, today)] }, { accept: 0.7 }],
  ['a use factor', { useFactor: 0.8 }, { waste: 2 }],
  ['a length in months', { cover: '3months' }, { short: 81 }],
  ['float noise', { use: '0.1/day', stock: [lot(0.1 + 0.2, '2027-01-03')] }, { waste: 0, firstWaste: null }],
  ['a rate in packs', { use: '1 pack/day', stock: [lot(10, today, { pack: 4 })] }, { waste: 6 }],
  [
    'one pack size, written two ways',
    {
      use: '1 pack/day',
      stock: [lot(10, today, { pack: 4 }), lot(1, today, { pack: '4' }), lot(1, today, { pack: '' })],
    },
    { waste: 8 },
  ],
  [
    'the limiting date',
    { stock: [lot(80, '2027-04-10')], offer: [lot(50, '2027-02-19')] },
    { limit: 'own-stock', limitDate: '2027-04-10' },
  ],
  ['a wasted lot with no price', { stock: [lot(20, today, { price: 1 }), lot(1, today)] }, { wasteCost: null }],
])('%s', (_name, request, figures) => {
  expect(planStock({ today, use: '1/day', stock: [lot(10, '2027-01-10')], ...request }).items[0]).toMatchObject(
    figures,
  );
});

test('items match by code, else by name, whatever the case, spaces and Unicode form', () => {
  const { items, problems, warnings } = planStock({
    today,
    stock: [
      lot(1, null, { name: 'Caf\u00e9' }),
      lot(2, null, { item: ' a ' }),
      lot(4, null, { item: '', name: 'Tea' }),
      lot(8, null, { item: 'G1', name: 'Gloves' }),
    ],
    use: [
      { name: 'CAFE\u0301', use: '1/day' },
      { item: 'tea', use: '2/day' },
      { item: 'G1', name: 'Gloves', use: '3/day' },
      { item: 'G2', name: 'Gloves', use: '4/day' },
    ],
    offer: [lot(1, null, { item: 'X9', name: 'café' }), lot(1, null, { item: 'Tee' })],
  });
  expect(items.map(({ item, held, dailyUse, accept }) => [item, held, dailyUse, accept])).toEqual([
    ['A', 3, 1, 1],
    ['Tea', 4, 2, 0],
    ['G1', 8, 3, 0],
    ['G2', 0, 4, 0],
    ['Tee', null, undefined, null],
  ]);
  expect(problems).toEqual([{ item: 'Tee', file: 'offer', row: 2, cause: expect.stringContaining('misspelt') }]);
  expect(warnings).toEqual([expect.stringContaining('codes differ: X9')]);
});

test.each([
  [[lot(1, null)], 'no rate'],
  [[lot(1, null, { use: '1/day' }), lot(1, null, { use: '2/day' })], '2/day here, but 1/day in row 1'],
  [[lot(1, null, { use: '-1/day' })], 'not a rate'],
  [[lot(Number.NaN, null, { use: '1/day' })], 'not a number'],
  [[lot(1, '2027-02-30', { use: '1/day' })], 'not a date'],
])('%j is left out: %s', (stock, cause) => {
  expect(planStock({ today, stock })).toMatchObject({
    items: [{ waste: null }],
    problems: [{ cause: expect.stringContaining(cause) }],
  });
});

test.each([{ today: '1/2/27' }, { cover: '30' }, { margin: -1 }, { useFactor: -1 }, { use: '30' }, { stock: [null] }])(
  '%j is refused',
  (bad) => {
    const error = thrownBy(() => planStock({ today, stock: [], ...bad }));
    expect([error instanceof StockError, error.option]).toEqual([true, Object.keys(bad)[0]]);
  },
);
