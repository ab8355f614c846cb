import { expect, test } from 'vitest';
import { dayOf, fromIso, lastDayOf } from '../../src/base/calendar.js';

test('days are counted as Date counts them, through every kind of leap year', () => {
  const wrong = [];
  for (const year of [100, 1899, 1900, 1969, 1970, 2000, 2027, 2028, 2100, 2400, 9999]) {
    for (let month = 0; month <= 13; month++) {
      for (let date = 0; date <= 32; date++) {
        const time = new Date(Date.UTC(year, month - 1, date));
        const day = time.getUTCMonth() === month - 1 ? time.getTime() / 86_400_000 : undefined;
        const iso = [String(year).padStart(4, '0'), ...[month, date].map((n) => String(n).padStart(2, '0'))].join('-');
        if (dayOf(year, month, date) !== day || fromIso(iso) !== day) wrong.push(iso);
      }
    }
  }
  expect(wrong).toEqual([]);
  expect([lastDayOf(2028, 2), lastDayOf(2028, 13)]).toEqual([fromIso('2028-02-29'), undefined]);
});

test.each(['2027-1-01', '2027-01-01 ', '2027/01/01', '2027-01-0a', '+027-01-01', '0099-01-01', ''])(
  '"%s" is no ISO date',
  (text) => expect(fromIso(text)).toBeUndefined(),
);
