import { existsSync } from 'node:fs';
import { StockError } from '../../stock/error.js';
import { type Outcome, planFiles } from '../../stock/from-files.js';
import { NO_RATE } from '../../stock/rates.js';
import { reportOf } from '../../stock/telling/briefing.js';
import { isPlanned } from '../../stock/telling/figures.js';
import { whyLeftOut } from '../../stock/telling/sentences.js';
import { planAsCsv, planAsJson, planAsXlsx } from '../../stock/telling/spreadsheet.js';
import { splitRate } from '../../stock/terms.js';
import type { StockPlan } from '../../stock/types.js';
import { localToday, toIso } from '../../tables/calendar.js';
import { readDate } from '../../tables/dates.js';
import { readNumber } from '../../tables/numbers.js';
import { printable, quote } from '../../text/quote.js';
import { Failure } from '../failure.js';
import { formatFor, refuseToOverwrite, writeFile } from '../files.js';
import { writeErr, writeOut } from '../output.js';
import type { StockFlags } from './flags.js';
import { openFiles } from './open-files.js';

const MOST_PROBLEMS_SHOWN = 100;

const FORMATS: Readonly<Record<string, (outcome: Outcome) => Uint8Array | string | Promise<Uint8Array | string>>> = {
  '.csv': planAsCsv,
  '.xlsx': planAsXlsx,
  '.json': planAsJson,
  async '.html'(outcome) {
    const { stockReport, document } = await import('../pictures.js');
    return stockReport(reportOf(outcome), document);
  },
};

/** Any whole date that can be read one way. The planner refuses what is left. */
function isoDate(text: string | undefined, { dates }: StockFlags): string | undefined {
  const { dmy, mdy, form } = readDate(text ?? '');
  const day = dmy === undefined || mdy === undefined || dmy === mdy ? (dmy ?? mdy) : dates && { dmy, mdy }[dates];
  return day === undefined || /month only|serial|GS1/.test(form ?? '') ? text : toIso(day);
}

/** `--use` as a rate with a decimal point, or nothing if it names a file. */
function rateIn({ use, decimal }: StockFlags): string | undefined {
  if (use === undefined || use === '-' || existsSync(use)) return undefined;
  const amount = splitRate(use)?.amount;
  if (amount === undefined || !/^[\d.+-]/.test(use)) return /^[\d.,-]+(\/\w*)?$/.test(use) ? use : undefined;
  const { point, comma } = readNumber(amount);
  if (point && comma && point !== comma && !decimal && amount.includes(',')) {
    throw new Failure(
      `--use ${quote(use)} could have decimals or thousands. Write it with no comma, or add --decimal point|comma.`,
    );
  }
  return use.replace(amount, (decimal === 'comma' ? (comma ?? point) : (point ?? comma)) ?? amount);
}

function problemLines({ problems, items }: StockPlan): string[] {
  const lines = problems
    .slice(0, MOST_PROBLEMS_SHOWN)
    .map((problem) => printable(`Left out ${quote(problem.item)}: ${whyLeftOut(problem)}`));
  if (problems.length > lines.length) lines.push(`There are ${problems.length - lines.length} more such rows.`);
  if (problems.some(({ cause }) => cause === NO_RATE)) {
    lines.push(
      'Give rates with --use 30/month, with --use FILE, or in a column such as "Monthly use" (or --column use=HEADER/month).',
    );
  } else if (problems.length > 0 && !items.some(isPlanned)) {
    lines.push('Correct the file, or if a column was mistaken, name the right one with --column ROLE=HEADER.');
  }
  return lines;
}

async function planFromFlags(stock: string, flags: StockFlags, rate: string | undefined): Promise<Outcome> {
  const files = await openFiles({ stock, use: rate === undefined ? flags.use : undefined, offer: flags.offer }, flags);
  const { cover, margin, minLife, useFactor } = flags;
  const dates = { today: isoDate(flags.today, flags) ?? localToday(), arrives: isoDate(flags.arrives, flags) };
  return planFiles({ files, rate, ...dates, cover, margin, minLife, useFactor }, ({ text, hint }) =>
    hint ? `${text} ${hint}` : text,
  );
}

/** Returns the exit code. */
export async function runStock(stock: string, flags: StockFlags): Promise<number> {
  const rate = rateIn(flags);
  const inputs = [stock, flags.offer, rate === undefined ? flags.use : undefined];
  if (inputs.filter((input) => input === '-').length > 1) throw new Failure('only one file can be stdin');
  if (flags.out !== undefined) refuseToOverwrite(flags.out, inputs);
  const format = flags.out === undefined ? undefined : formatFor(flags.out, FORMATS);

  const outcome = await planFromFlags(stock, flags, rate).catch((error: unknown) => {
    if (!(error instanceof StockError)) throw error;
    throw new Failure([error.message.replace(/[^.?]$/, '$&.'), error.hint ?? []].flat().join(' '));
  });
  const { plan, notes } = outcome;
  const remarks = [...notes, ...plan.warnings.map((warning) => `Warning: ${warning}`), ...problemLines(plan)];
  writeErr(remarks.map((line) => `${line}\n`).join(''));
  if (!plan.items.some(isPlanned))
    throw new Failure(`nothing could be planned${plan.items.length === 0 ? ': the stock has no lots' : ''}.`);

  if (format && flags.out) writeFile(flags.out, await format(outcome));
  writeOut(flags.json ? planAsJson(outcome) : (await import('./terminal.js')).planAsText(plan));
  if (flags.out) writeErr(`Wrote ${printable(flags.out)}.\n`);
  return plan.problems.length > 0 ? 1 : 0;
}
