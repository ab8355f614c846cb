// A solution to change with one mistake in it, for `daywise stress` to find.
import { readFileSync } from 'node:fs';

const [days, start, ...rest] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const [bills, weights] = [rest.slice(0, days), rest.slice(days)];
const payments = bills.map((bill) => [Math.floor(bill / 100), bill % 100]);
const unbroken = [];
let coins = start;
let total = 0;
for (const [day, bill] of bills.entries()) {
  if (bill % 100 > 0) unbroken.push(day);
  coins -= bill % 100;
  if (coins >= 0) continue;
  const cheapest = unbroken.sort((a, b) => weights[b] - weights[a]).pop();
  total += (100 - payments[cheapest][1]) * weights[cheapest];
  payments[cheapest] = [payments[cheapest][0] + 1, 0];
  coins += 100;
}
console.log([total, ...payments.map((payment) => payment.join(' '))].join('\n'));
