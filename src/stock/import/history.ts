// Reads a history: months across the columns, a row for each month, or dated lines.
import { fromIso, monthOf, startOfMonth, toIso } from '../../base/calendar.js';
import { remembering } from '../../base/remember.js';
import { type Cell, cellText, isBlank } from '../../tables/sheet.js';
import { exact } from '../model/amounts.js';
import { type Issue, Refusal } from '../model/issue.js';
import type { SourceRow } from '../model/lot.js';
import type { Amount } from '../model/request.js';
import { withUnitOf } from './columns.js';
import type { Entry } from './entries.js';
import { headingMeans, meaningOf } from './headings.js';
import type { Layout } from './layout.js';
import { monthIn, monthNamed } from './month-columns.js';
import { consumptionIn } from './movements.js';
import type { ReadOptions } from './options.js';
import { amountIn, faultIn, valueIn, withoutCrumbs, written } from './rows.js';
import {
  amountsIn,
  type Column,
  dateColumn,
  type NumberColumn,
  numberColumn,
  type Reading,
  type Source,
  sourceOf,
} from './values.js';
import { mentions, says } from './vocabulary.js';

const MOST_MONTHLY_FIGURES = 5_000_000;

type Options = ReadOptions & { readonly file: string };

const isoMonth = remembering((month: number): string => toIso(startOfMonth(month)).slice(0, 7));
const figureIn = (column: NumberColumn | undefined, { cells }: Entry): Amount | undefined =>
  withoutCrumbs(amountIn(column, cells));

/** A column that speaks of stock-outs, where none was read as the days of them. */
function unreadDaysOut({ headings, candidates }: Layout, entries: readonly Entry[], { columns }: Options): Issue[] {
  const used = Object.values(candidates).flat();
  const isMarked = (text: string): boolean => /[\p{L}1-9]/u.test(text) && !says(text, 'no');
  const column = headings.find(
    (heading, index) =>
      !used.includes(index) &&
      mentions(heading, 'stockOut') &&
      entries.some(({ cells }) => isMarked(cellText(cells[index]))),
  );
  return column === undefined || columns?.daysOut !== undefined
    ? []
    : [{ code: 'unread-days-out', setting: 'columns', column }];
}

const plain = ({ headings }: Layout, index: number | undefined): Reading['taken'][number][1] =>
  index === undefined ? [] : [{ index, heading: headings[index], forms: [] }];

function readAcross(layout: Layout, entries: readonly Entry[], source: Source, options: Options): Reading {
  const [{ months, headings }, { file, decimal }] = [layout, options];
  const consumed = months.filter(({ role }) => role === 'consumed');
  const other = (month: number, role: string, index = -1): number | undefined =>
    months.find((each) => each.month === month && each.role === role && each.index !== index)?.index;
  if (consumed.length * entries.length > MOST_MONTHLY_FIGURES)
    throw new Refusal({ code: 'too-many-months', most: MOST_MONTHLY_FIGURES });
  const columns = consumed.map(({ index, month }) => {
    const [repeat, daysOut] = [other(month, 'consumed', index), other(month, 'daysOut')];
    if (repeat !== undefined)
      throw new Refusal({ code: 'repeated-month', column: headings[index], other: headings[repeat] });
    const out = daysOut === undefined ? undefined : numberColumn(source, daysOut, decimal);
    return { month: isoMonth(month), amounts: numberColumn(source, index, decimal), out };
  });
  // An item may have a row of receipts, or of stock, beside that of its consumption.
  const ones = new Float64Array(entries.length).fill(1);
  const { signOf, type, notes, warnings } = consumptionIn(ones, 'quantity', entries, layout, options);
  const rows: SourceRow[] = [];
  for (const entry of entries) {
    if (signOf(entry, 1) === 0) continue;
    const { item, name, store, number: row, cells } = entry;
    for (const { month, amounts, out } of columns) {
      const amount = figureIn(amounts, entry);
      const daysOut = figureIn(out, entry);
      const fault = entry.fault ?? faultIn(amounts, cells, amount, 'number') ?? faultIn(out, cells, daysOut, 'number');
      rows.push({ item, name, store, month, consumed: amount, daysOut, file, row, fault });
    }
  }
  const taken = columns.flatMap(({ amounts, out }) => (out ? [amounts, out] : [amounts]));
  return {
    rows,
    taken: [
      ['months', taken],
      ['type', plain(layout, type)],
    ],
    notes,
    warnings,
  };
}

/** Reads `2026-07` and any date in that month, or a month's name or number beside its year. */
function monthReader(
  { candidates, headings }: Layout,
  index: number,
): { column: Column; read(entry: Entry): string | undefined } {
  const [year] = candidates.year;
  const alone = remembering((cell: Cell): string | undefined => {
    const month = monthIn(cell);
    return month === undefined ? undefined : isoMonth(month);
  });
  const read = ({ cells }: Entry): string | undefined => {
    const [cell, text] = [cells[index] ?? '', cellText(cells[index])];
    const inYear = /^(0?[1-9]|1[0-2])$/.test(text) ? Number(text) - 1 : monthNamed(text);
    if (inYear === undefined) return alone(cell);
    return /^20\d\d$/.test(cellText(cells[year])) ? isoMonth(12 * Number(cells[year]) + inYear) : undefined;
  };
  return { column: { index, heading: headings[index], forms: [], value: alone }, read };
}

function areMonthEdges(dates: Iterable<string | undefined>): boolean {
  const days = [...new Set(dates)].flatMap((date) => fromIso(date ?? '') ?? []);
  return days.length > 1 && [-1, 1].some((step) => days.every((day) => monthOf(day + step) !== monthOf(day)));
}

function readDown(layout: Layout, entries: readonly Entry[], source: Source, options: Options): Reading {
  const { candidates, headings } = layout;
  const { file, decimal, columns: named = {} } = options;
  const numbers = (index: number | undefined): NumberColumn | undefined =>
    index === undefined ? undefined : numberColumn(source, index, decimal);
  const amounts = withUnitOf(numberColumn(source, candidates.consumed[0], decimal), 'consumed', options);
  const out = numbers(candidates.daysOut[0]);
  const pack = amounts.unit === 'packs' ? numbers(candidates.pack[0]) : undefined;
  if (amounts.unit === 'packs' && !pack && named.pack !== '')
    throw new Refusal({ code: 'no-pack-column', setting: 'columns', column: amounts.heading });

  // Days out of stock belong to a month, so beside them a date stands for its month.
  const [dateAt] = candidates.date;
  const isDated =
    dateAt !== undefined &&
    named.month === undefined &&
    !out &&
    (candidates.month.length === 0 || named.date !== undefined || candidates.type.length > 0);
  const dates = isDated ? dateColumn(source, dateAt, options.dates) : undefined;
  const areMonths =
    dates &&
    entries.every(
      ({ cells }) => isBlank(cells[dateAt]) || (cellText(cells[dateAt]).match(/\d+|\p{L}+/gu)?.length ?? 0) === 2,
    );
  const months =
    dates && !areMonths ? undefined : monthReader(layout, isDated ? dateAt : (candidates.month[0] ?? dateAt));
  const when = (months?.column ?? dates) as Column;

  const meaning = meaningOf(amounts.heading, 'consumed');
  const { signOf, type, isBlind, notes, warnings } = consumptionIn(
    amountsIn(amounts, entries),
    meaning,
    entries,
    layout,
    options,
  );
  const mayHaveReceipts = isBlind && !months && named.consumed === undefined;
  // A balance shows that goods come in too.
  const balance = mayHaveReceipts ? headings.find((heading) => headingMeans(heading, 'balance')) : undefined;
  const blind = { code: 'unsigned-lines', setting: 'columns', column: amounts.heading, balance } as const;
  if (balance !== undefined) throw new Refusal(blind);
  // A month's figure has no sign to go by: one below zero is a slip.
  const isPlainMonths = months && type === undefined && meaning !== 'change';
  const skipped: number[] = [];
  const rows = entries.flatMap((entry): SourceRow[] => {
    const { item, name, number: row, cells } = entry;
    const time = months ? months.read(entry) : valueIn(dates, cells);
    const [amount, daysOut, size] = [figureIn(amounts, entry), figureIn(out, entry), exact(figureIn(pack, entry))];
    const sign = isPlainMonths ? 1 : signOf(entry, Number(amount ?? 0));
    if (isBlank(cells[when.index]) && (sign === 0 || !amount)) {
      skipped.push(row);
      return [];
    }
    const units =
      sign === 1 && !pack
        ? amount
        : written(
            exact(amount)
              ?.mul(sign)
              .mul(size ?? 1),
          );
    const fault: Issue | undefined =
      entry.fault ??
      faultIn(when, cells, time, months ? 'month' : 'date') ??
      faultIn(amounts, cells, amount, 'number') ??
      faultIn(out, cells, daysOut, 'number') ??
      (pack && !size?.n && amount ? { code: 'no-pack-size' } : undefined);
    const [month, date] = months ? [time, undefined] : [undefined, time];
    return [
      {
        item,
        name,
        store: entry.store,
        month,
        date,
        consumed: months ? units : (units ?? 0),
        daysOut,
        file,
        row,
        fault,
      },
    ];
  });
  const mayBeMonths = !months && !named.date && !type && areMonthEdges(rows.map(({ date }) => date));
  return {
    rows,
    taken: [
      [months ? 'month' : 'date', [when]],
      ['year', months ? plain(layout, candidates.year[0]) : []],
      ['consumed', [amounts]],
      ['daysOut', [out]],
      ['type', plain(layout, type)],
      ['pack', [pack]],
    ],
    notes: [...notes, ...(skipped.length > 0 ? [{ code: 'skipped-rows', rows: skipped } as const] : [])],
    warnings: [
      ...warnings,
      ...(mayHaveReceipts ? [blind] : []),
      ...(months && !out ? unreadDaysOut(layout, entries, options) : []),
      ...(mayBeMonths ? [{ code: 'dates-like-months', setting: 'columns', column: when.heading } as const] : []),
    ],
  };
}

export function readHistory(layout: Layout, entries: readonly Entry[], options: Options): Reading {
  const isAcross = layout.months.length > 0 && options.columns?.consumed === undefined;
  return (isAcross ? readAcross : readDown)(layout, entries, sourceOf(layout, entries), options);
}
