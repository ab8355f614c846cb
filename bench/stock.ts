// Times `daywise stock` from CSV to JSON: on 100,000 lots, and on a district.
import { writeFileSync } from 'node:fs';
import { DAYWISE, median, OUT, peakMemory, printHeader, printRow, timeProcess } from './measure.js';
import { integers } from './workloads.mjs';

const LOTS = 100_000;
const int = integers(1);
const date = (days: number): string => new Date(Date.UTC(2027, 0, 1 + int(0, days))).toISOString().slice(0, 10);

function writeLots(path: string, count: number, items: number, scale: number): number {
  const quantities = Array.from({ length: count }, () => int(1, 500) * scale);
  const use = (item: number): number => Math.ceil((scale * (1 + (item % 9)) * LOTS) / items / 10);
  const rows = quantities.map((quantity, i) => {
    const arrives = path.includes('stock') && i % 10 === 0 ? date(300) : '';
    return [
      `M${i % items}`,
      `L${i}`,
      quantity,
      date(scale > 1 ? 300_000 : 1500),
      arrives,
      int(1, 9999) / 100,
      use(i % items),
    ];
  });
  writeFileSync(path, ['item,lot,quantity,expiry,arrives,price,daily use', ...rows].join('\n'));
  return quantities.reduce((sum, quantity) => sum + quantity, 0);
}

printHeader('100,000 lots', 'ms', 'MiB');
for (const [name, items, offered, scale] of [
  ['10,000 items', 10_000, 0, 1],
  ['one item', 1, 0, 1],
  ['one item, a million times the quantities, over 800 years', 1, 0, 1e6],
  ['10,000 items, half of the lots on offer', 10_000, LOTS / 2, 1],
  ['one item, half of the lots on offer', 1, LOTS / 2, 1],
] as const) {
  const [stock, offer] = [`${OUT}/stock.csv`, `${OUT}/offer.csv`];
  const held = writeLots(stock, LOTS - offered, items, scale);
  writeLots(offer, offered, items, scale);
  const command = [
    ...DAYWISE,
    'stock',
    '-',
    '--today',
    '2027-01-01',
    '--cover',
    '4years',
    '--json',
    ...(offered ? ['--offer', offer] : []),
  ];
  const runs = Array.from({ length: 7 }, () => timeProcess(command, stock));
  const planned: { held: number }[] = JSON.parse(runs[0].output.toString()).items;
  if (planned.reduce((sum, item) => sum + item.held, 0) !== held) throw new Error(`${name}: lots were lost`);
  printRow(name, median(runs.map(({ milliseconds }) => milliseconds)), peakMemory(command, stock));
}

const [STORES, ITEMS] = [200, 500];

/** Two lots for each store and item, and twelve months of history across the columns. Returns what is held. */
function writeDistrict(scale: number, days: number): number {
  const months = Array.from({ length: 12 }, (_, i) => `2026-${String(i + 1).padStart(2, '0')}`);
  const [stock, history] = [['store,item,lot,quantity,expiry'], [`store,item,${months}`]];
  let held = 0;
  for (let entry = 0; entry < STORES * ITEMS; entry++) {
    const [names, use] = [`S${Math.floor(entry / ITEMS)},M${entry % ITEMS}`, int(1, 200)];
    history.push(`${names},${months.map(() => int(0, 2 * use) * scale)}`);
    for (const lot of ['A', 'B']) {
      const quantity = int(1, 500) * scale;
      held += quantity;
      stock.push(`${names},${lot}${entry},${quantity},${date(days)}`);
    }
  }
  const prices = Array.from(
    { length: ITEMS },
    (_, i) => `M${i},${10 * int(1, 10)},${int(1, 9999) / 100},${'VEN'[i % 3]}`,
  );
  writeFileSync(`${OUT}/stock.csv`, stock.join('\n'));
  writeFileSync(`${OUT}/history.csv`, history.join('\n'));
  writeFileSync(`${OUT}/prices.csv`, ['item,pack size,pack price,priority', ...prices].join('\n'));
  return held;
}

const DISTRICT = `stock - --today 2027-01-01 --history ${OUT}/history.csv --stores store --transfer 3d --json`;
printHeader('200 stores by 500 items, 200,000 lots', 's', 'MiB');
for (const [name, scale, days, more] of [
  ['transfers', 1, 730, '--cover 6months'],
  ['a million times the quantities, over 800 years', 1e6, 300_000, '--cover 800years'],
  [
    'with a hub, seasons, prices and a budget',
    1,
    730,
    `--cover 6months --hub S0 --seasonal --prices ${OUT}/prices.csv --budget 9000000`,
  ],
] as const) {
  const held = writeDistrict(scale, days);
  const command = [...DAYWISE, ...`${DISTRICT} ${more}`.split(' ')];
  const runs = Array.from({ length: 3 }, () => timeProcess(command, `${OUT}/stock.csv`));
  const { items, transfers }: { items: { held: number }[]; transfers: unknown[] } = JSON.parse(
    runs[0].output.toString(),
  );
  if (items.reduce((sum, item) => sum + item.held, 0) !== held || transfers.length === 0)
    throw new Error(`${name}: lots were lost, or none was moved`);
  printRow(name, median(runs.map(({ milliseconds }) => milliseconds)) / 1000, peakMemory(command, `${OUT}/stock.csv`));
}
