// Six digits are a date in three orders: 270130 is 30 January 2027 on a GS1 label, and 27 January 2030 day first.
import type { DateOrder, DateReadings } from '../../tables/dates.js';

type Order = DateOrder | 'ymd';

export const SIX_DIGIT_FORMS: Readonly<Record<Order, string>> = { ymd: 'GS1 YYMMDD', dmy: 'DDMMYY', mdy: 'MMDDYY' };

const fitsAll = (dates: readonly DateReadings[], order: Order): boolean =>
  dates.every((date) => date[order] !== undefined);

/** The user's word, unless the values can only be GS1. */
export function sixDigitOrder(dates: readonly DateReadings[], told: DateOrder | undefined): Order {
  return told && (fitsAll(dates, told) || !fitsAll(dates, 'ymd')) ? told : 'ymd';
}

/** Whether day first fits every value, and is likelier than GS1. Stock expires near today, and so near other stock. */
export function isLikelierDayFirst(dates: readonly DateReadings[], today: number | undefined): boolean {
  if (dates.length === 0 || !fitsAll(dates, 'dmy')) return false;
  if (!fitsAll(dates, 'ymd')) return true;
  const total = (order: Order, measure: (day: number) => number): number =>
    dates.reduce((sum, date) => sum + measure(date[order] as number), 0);
  const distance = (order: Order): number => {
    const from = today ?? (dates.length > 1 ? total(order, Number) / dates.length : 0);
    return total(order, (day) => Math.abs(day - from));
  };
  return distance('dmy') < distance('ymd');
}
