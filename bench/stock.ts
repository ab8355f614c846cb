// Times `daywise stock` from CSV to JSON on 100,000 lots.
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
