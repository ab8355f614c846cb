import { expect, test } from 'vitest';
import { toIso } from '../../src/base/calendar.js';
import { readDate } from '../../src/stock/import/vocabulary.js';
import { readMoney, readNumber } from '../../src/tables/numbers.js';

const dates = (cell) => [readDate(cell).dmy, readDate(cell).mdy].map((day) => day && toIso(day));

test.each([
  [
    '2027-07-31',
    ['2027-07-31', '2027/7/31', '2027-07-31 23:59:59', '2027-07-31T23:00:00.000-05:00', '20270731', '270731'],
  ],
  [
    '2027-07-31',
    ['31-Jul-27', '31 July 2027', 'Jul 31, 2027', '31JUL2027', '31st of July 2027', 'Saturday, July 31, 2027'],
  ],
  ['2027-07-31', ['07/2027', '07/27', 'Jul-27', '2027-07', 'July 2027', '270700']],
  ['2026-11-01', [46327, '46327', 46327.9, new Date(Date.UTC(2026, 10, 1, 18))]],
  ['2028-02-29', ['02/2028', '280200']],
  ['2999-12-31', ['2999-12-31', 401768]],
  [
    undefined,
    ['2027', 2027, '27-Jul', '2027-02-30', '13/13/2027', '0000-00-00', '1900-01-01', 30, 'soon', true, '12.5'],
  ],
])('%s is the one reading of %j', (iso, cells) => {
  for (const cell of cells) expect(dates(cell), String(cell)).toEqual([iso, iso]);
});

test.each([
  ['01/02/27', '2027-02-01', '2027-01-02'],
  ['13.02.2027', '2027-02-13', undefined],
  ['2/13/2027 12:00 AM', undefined, '2027-02-13'],
])('%s is %s day first and %s month first', (cell, ...readings) => {
  expect(dates(cell)).toEqual(readings);
});

test.each([
  ['1,200', '1200', '1.200'],
  ['25.000', '25.000', '25000'],
  ['0,500', undefined, '0.500'],
  ['1.234,5', undefined, '1234.5'],
  ['12.25', '12.25', undefined],
  ['1,20,000', '120000', undefined],
  ['1\u202f200', '1200', '1200'],
  ["1'200.5", '1200.5', undefined],
  ['(15)', '-15', '-15'],
  ['15-', '-15', '-15'],
  ['1.2E+05', '1.2E+05', undefined],
  ['12 tablets', undefined, undefined],
  ['-', undefined, undefined],
  ['1,2,3', undefined, undefined],
])('%s is %s with a decimal point and %s with a comma', (cell, point, comma) => {
  expect(readNumber(cell)).toEqual({ point, comma });
});

test('a price may carry its currency', () => {
  expect([readMoney('US$1.25').point, readMoney('1,25 €').comma, readMoney('KES 30').point]).toEqual([
    '1.25',
    '1.25',
    '30',
  ]);
});
