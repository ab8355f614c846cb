// Finds months across a row of headings.
import { monthOf } from '../../base/calendar.js';
import { remembering } from '../../base/remember.js';
import { type Cell, cellText } from '../../tables/sheet.js';
import type { KindDescription } from '../model/kinds.js';
import { headingMeans, meaningOf, saysPacks } from './headings.js';
import { readDate } from './vocabulary.js';

export interface MonthColumn {
  readonly index: number;
  /** From January of the year 0; for a month of every year, from 0 to 11. */
  readonly month: number;
  readonly role: 'consumed' | 'daysOut';
}

/** From 0, for a month's name alone. */
export const monthNamed = remembering((text: string): number | undefined => {
  const day = /^\p{L}+\.?$/u.test(text) ? readDate(`${text} 2001`).dmy : undefined;
  return day === undefined ? undefined : monthOf(day) % 12;
});

/** The month that a cell means, if it means just one. `01/07/2026` is taken for the first of a month. */
export function monthIn(cell: Cell): number | undefined {
  const [, year, month] = /^(20\d\d)M?(0[1-9]|1[0-2])$/.exec(cellText(cell)) ?? [];
  if (year) return 12 * Number(year) + Number(month) - 1;
  const { dmy, mdy } = readDate(cell);
  const days = [dmy, mdy].filter((day) => day !== undefined);
  const firsts = days.filter((day) => monthOf(day - 1) < monthOf(day));
  const months = new Set((firsts.length > 0 ? firsts : days).map(monthOf));
  return months.size === 1 ? [...months][0] : undefined;
}

/** A month alone, or with a name for its figure, as in "Issued Jul-26". */
function datedColumn(cell: Cell, index: number): MonthColumn[] {
  const words =
    typeof cell === 'string' && /\d/.test(cell)
      ? cell
          .slice(0, 100)
          .split(/[\s_()]+/)
          .filter(Boolean)
      : [];
  const alone = cell instanceof Date || /\d/.test(String(cell)) ? monthIn(cell) : undefined;
  if (alone !== undefined) return [{ index, month: alone, role: 'consumed' }];
  for (let cut = 1; cut < words.length; cut++) {
    const sides = [words.slice(0, cut).join(' '), words.slice(cut).join(' ')];
    for (const [label, date] of [sides, sides.toReversed()]) {
      const month = monthIn(date);
      if (month === undefined) continue;
      if (headingMeans(label, 'daysOut')) return [{ index, month, role: 'daysOut' }];
      if (meaningOf(label, 'consumed') && !saysPacks(label)) return [{ index, month, role: 'consumed' }];
    }
  }
  return [];
}

export function monthColumns(cells: readonly Cell[], { monthsAcross }: KindDescription): MonthColumn[] {
  if (monthsAcross === 'dated') return cells.flatMap(datedColumn);
  const named = (monthsAcross ? cells : []).flatMap((cell, index): MonthColumn[] => {
    const month = monthNamed(cellText(cell));
    return month === undefined ? [] : [{ index, month, role: 'consumed' }];
  });
  const isYear = named.length === 12 && new Set(named.map(({ month }) => month)).size === 12;
  return isYear ? named.sort((a, b) => a.month - b.month) : [];
}
