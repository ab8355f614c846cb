// Columns are judged by their values, and checked against each other.
import { expect, test } from 'vitest';
import { planStock, readTable } from '../../src/stock/index.js';
import { lines } from '../support/command.js';

const [SOON, LATER] = ['2027-01-20', '2027-01-30'];

async function read(table, options) {
  const { rows, warnings, notes } = await readTable(lines(table), options);
  const plan = planStock({ today: '2027-01-01', use: '1/day', stock: rows });
  const lots = plan.items.flatMap(({ item, lots = [] }) => lots.map((lot) => ({ item, ...lot })));
  return { plan, lots, notes, warnings, quantities: lots.map(({ quantity }) => quantity) };
}

test.each([
  ['a total beside its lots', `Item,Stock on hand,Quantity,Expiry / A,40,15,${SOON} / A,40,25,${LATER}`, [15, 25]],
  ['a total on the first lot', `Item,Stock on hand,Qty,Expiry / A,40,15,${SOON} / A,,25,${LATER}`, [15, 25]],
  ['a total over equal lots', `Item,On hand,Quantity,Expiry / A,40,20,${SOON} / A,40,20,${LATER}`, [20, 20]],
  ['a total of more lots than are listed', `Item,SOH,Qty,Expiry / A,90,15,${SOON} / A,90,25,${LATER}`, [15, 25]],
  ['a total beside packs', `Item,SOH,Packs,Pack size,Expiry / A,50,2,10,${SOON} / A,50,3,10,${LATER}`, [20, 30]],
  ['equal lots, partly reserved', `Item,On hand,Available,Expiry / A,20,5,${SOON} / A,20,7,${LATER}`, [5, 7]],
  ['an expired lot', `Item,On hand,Available,Expiry / A,25,0,2026-12-31 / A,9,0,2027-01-01 / A,8,,${SOON}`, [25, 0, 8]],
  [
    'a count with one lot gone',
    `Item,On hand,Counted,Expiry / A,9,0,${SOON} / A,9,7,${LATER} / B,4,,${SOON}`,
    [0, 7, 4],
  ],
  ['a quantity that the total shows to be packs', `Item,Qty,Pack size,Total units,Expiry / A,4,10,40,${SOON}`, [40]],
  ['packs of no size beside units', `Item,Available (packs),Quantity,Expiry / A,4,40,${SOON}`, [40]],
  ['a pack quantity before the pack size', `Item,Pack qty,Pack size,Expiry / A,4,10,${SOON}`, [40]],
  ['a pack quantity as the size', `Item,Quantity,Pack qty,Expiry / A,40,10,${SOON}`, [40]],
  ['an amount of money', `Item,Quantity,Unit price,Cost,Amount,Expiry / A,4,3,12,12,${SOON}`, [4]],
  ['crumbs', `Item,Packs,Pack size,Expiry / A,3.9999999999999996,10,${SOON} / A,-1e-14,10,${LATER}`, [40, 0]],
  [
    'a summary of each lot',
    `Item,Lot,Received,Issued,Balance,Expiry / A,1,50,20,30,${SOON} / A,2,9,0,9,${LATER}`,
    [30, 9],
  ],
  [
    'lots with their dates of receipt',
    `Date,Item,Lot,Qty,Expiry / 2026-01-05,A,1,5,${SOON} / 2026-02-05,A,2,6,${LATER}`,
    [5, 6],
  ],
  [
    'groups within groups',
    `Product,Lot,Expiry,Qty / Main (3),,,45 / A (2),,,40 / A,1,${SOON},15 / A,2,${LATER},25 / B (1),,,5 / B,3,${SOON},5`,
    [15, 25, 5],
  ],
  ['a caption with a sum', `Item,Lot,Expiry,Qty / A,,,40 / ,1,${SOON},15 / ,2,${LATER},25`, [15, 25]],
  ['a name that ends in a number', `Item,Lot,Expiry,Qty / Gauze (2),,,40 / B,1,${SOON},15`, [40, 15]],
  ['a decimal comma in the price', `Item;Qty;Unit price;Expiry / A;1.200;0,5;${SOON}`, [1200]],
  ['a decimal comma in a value', `Item;Qty;Worth;Expiry / A;1.200;600,00;${SOON}`, [1200]],
  ['nothing on hold', `Item,Qty,Expiry,On hold,Status / A,5,${SOON},false,OK / A,6,${LATER},,OK`, [5, 6]],
])('%s is read with no warning', async (_name, table, quantities) => {
  expect(await read(table)).toMatchObject({ quantities, warnings: [] });
});

test.each([
  [`Item,On hand,Quantity,Expiry / A,40,15,${SOON}`, 'taken from "On hand", but "Quantity" says otherwise in row 2'],
  [`Item,On hand,Available,Expiry / A,10,15,${SOON}`, '"On hand" says otherwise'],
  [`Item,Qty,Unit price,Unit cost,Expiry / A,4,3,2,${SOON}`, '"Unit cost" says otherwise'],
  [`Item,Qty,Daily use,Monthly use,Expiry / A,4,1,90,${SOON}`, '"Monthly use" says otherwise'],
  [`Item,Qty,Expiry,Expiration date / A,4,${SOON},2028-01-01`, '"Expiration date" says otherwise'],
  [`Item,On hand,Counted,Expiry / A,4,0,${SOON} / B,5,0,${SOON} / C,6,6,${SOON}`, 'may not have been counted'],
  [`Item,On hand,Kpl,Expiry / A,40,15,${SOON} / A,40,25,${LATER}`, 'is the sum of "Kpl"'],
  [`Item,Total quantity,Expiry / A,40,${SOON} / A,40,${LATER}`, "may be the item's total"],
  [`Item,Qty,Expiry,Status / A,4,${SOON},Quarantined`, '"Status" is "Quarantined" in row 2'],
  [`Item,Qty,Expiry,Damaged / A,4,${SOON},2`, 'planned as usable'],
  [`Item,Qty,Expiry,Location / A,4,${SOON},Rejected goods`, 'planned as usable'],
  [`Item,Serial,Qty,Expiry / A,7,1,${SOON} / B,7,1,${SOON} / A,7,1,${SOON}`, 'row 4 repeats row 2'],
  [`Item,Qty,UOM,Pack size,Expiry / A,4,Box,10,${SOON}`, '"Qty" is taken as units'],
  [`Item,Packs,Loose units,Pack size,Expiry / A,4,3,10,${SOON}`, 'and not "Loose units"'],
  [`Item,Qty (000s),Expiry / A,4,${SOON}`, 'in thousands'],
  [`Item,Qty,Pack size,Price,Expiry / A,40,10,5,${SOON}`, '"Price" is taken as the price of one unit'],
  [`Date,Item,Lot,Qty,Expiry / 2026-01-05,A,1,5,${SOON} / 2026-02-05,A,1,6,${SOON}`, 'at different times'],
  [`Item,Qty,Expiry,On order,ETA / A,4,${SOON},5,`, '"On order" is not counted'],
])('%s warns: %s', async (table, warning) => {
  expect((await read(table)).warnings).toEqual([expect.stringContaining(warning)]);
});

test.each([
  ['newest first', `Item,Lot,Expiry,Change,Balance / A,1,${SOON},-25,40 / A,1,${SOON},-35,65 / A,1,${SOON},100,100`],
  ["an item's balance over its lots", `Item,Lot,Expiry,In,Out,Balance / A,1,${SOON},10,0,10 / A,2,${LATER},5,0,15`],
  ['no balance', `Date,Item,Lot,Expiry,Type,Qty / 2026-11-02,A,1,${SOON},Receipt,9 / 2026-11-09,A,1,${SOON},Issue,4`],
  ['no expiry', 'Date,Item,In Qty,Out Qty,Balance Qty / 2026-11-02,A,9,0,9 / 2026-11-09,A,0,-4,5'],
])('a ledger is refused: %s', async (_name, table) => {
  await expect(read(table)).rejects.toMatchObject({
    message: expect.stringContaining('running balance'),
    hint: expect.stringContaining('--history'),
  });
});

test('a number under an unknown heading does not settle the decimal mark', async () => {
  await expect(read(`Item;Qty;Shelf;Expiry / A;1.200;1.5;${SOON}`)).rejects.toMatchObject({ option: 'decimal' });
});

test('a column that is not used settles the order of dates', async () => {
  const { lots } = await read('Item,Qty,Expiry,Made / A,1,01/02/2027,01/25/2026');
  expect(lots[0].expiry).toBe('2027-01-02');
});

test('the second expiry counts where the first is blank or says never', async () => {
  const { lots } = await read(`Item,Qty,Best before,Use by / A,1,${SOON}, / A,1,${SOON},${LATER} / A,1,${SOON},never`);
  expect(lots.map(({ expiry }) => expiry)).toEqual([SOON, LATER, SOON]);
});

test('stock and an order on one row are two lots', async () => {
  const { lots, warnings } = await read(
    `Item,Stock on hand,Expiry,On order,ETA,Order expiry / A,40,${SOON},90,2027-03-01,2028-01-31 / ,,,7,2027-04-01,2028-02-29 / B,5,${SOON},0,,`,
  );
  expect(warnings).toEqual([]);
  expect(lots).toMatchObject([
    { item: 'A', quantity: 40, expiry: SOON, arrives: null },
    { item: 'A', quantity: 90, expiry: '2028-01-31', arrives: '2027-03-01' },
    { item: 'A', quantity: 7, expiry: '2028-02-29', arrives: '2027-04-01' },
    { item: 'B', quantity: 5 },
  ]);
});

test('an overdue order beside a count is not added to it', async () => {
  const { plan } = await read(`Item,Stock on hand,Expiry,On order,ETA / A,40,${SOON},90,2026-12-01`);
  expect(plan).toMatchObject({ items: [{ held: 40 }], warnings: [expect.stringContaining('not counted')] });
});

test('a group that was left closed is not planned as a lot that never expires', async () => {
  const { plan } = await read(`Product,Lot,Expiry,Qty / A (1),,,15 / A,1,${SOON},15 / B (2),,,40`);
  expect(plan.problems).toMatchObject([{ item: 'B', row: 4, cause: expect.stringContaining('group') }]);
});

test('the user can say of any heading that it is packs or units', async () => {
  const table = `Item,Kpl,Koko,Hinta,Expiry / A,4,10,5,${SOON}`;
  const columns = (quantity, price) => ({ columns: { pack: 'Koko', quantity, price } });
  expect(await read(table, columns('Kpl/packs', 'Hinta/pack'))).toMatchObject({
    lots: [{ quantity: 40, price: 0.5 }],
    warnings: [],
  });
  expect(await read(table, columns('Kpl/units', 'Hinta/unit'))).toMatchObject({
    lots: [{ quantity: 4, price: 5 }],
    warnings: [],
  });
  expect((await read(table, columns('Kpl', 'Hinta'))).warnings).toHaveLength(2);
});

test.each([
  [`Name,Reference,Qty,Expiry / Zinc,GRN-1,1,${SOON} / Zinc,GRN-2,1,${LATER}`, ['Zinc']],
  [`Désignation,Référence,Qté,DLC / Zinc,Z1,1,${SOON} / Zinc,Z1,1,${LATER} / Fer,F1,1,${SOON}`, ['Z1', 'F1']],
])("a bare reference is the item's code only if it goes with the name: %s", async (table, items) => {
  expect((await read(table)).plan.items.map(({ item }) => item)).toEqual(items);
});
