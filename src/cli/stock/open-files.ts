import { existsSync, realpathSync, statSync } from 'node:fs';
import { printable } from '../../base/quote.js';
import type { OpenFile } from '../../stock/from-files.js';
import { findHeading, layoutsOf, MOST_TITLE_ROWS, namedColumn } from '../../stock/import/layout.js';
import { openSheets } from '../../stock/import/open.js';
import type { ReadOptions } from '../../stock/import/options.js';
import { type FileKind, KINDS, type Role } from '../../stock/model/kinds.js';
import { limits } from '../../tables/limits.js';
import { folded, type Sheet, sheetsNamed } from '../../tables/sheet.js';
import { blaming, Failure } from '../failure.js';
import { inputName, openInput } from '../input.js';
import { showProgress } from '../progress.js';
import { warnOfDropped } from '../repeated-flags.js';
import type { StockFlags } from './flags.js';

export interface Input {
  readonly kind: FileKind;
  readonly path: string;
}

interface Opened {
  readonly kind: FileKind;
  readonly file: string;
  readonly sheets: readonly Sheet[];
}

async function open(
  kind: FileKind,
  path: string,
  { encoding, stores, column = [], where = [] }: StockFlags,
): Promise<Opened> {
  const file = inputName(path);
  const bytes = blaming(file, () => {
    const source = openInput(path, limits.bytes.most);
    if (source.size > limits.bytes.most)
      throw new Failure(`${printable(file)}: it is past the limit of ${limits.bytes.what}.`);
    return source.whole();
  });
  const named = [...column.map(([, heading]) => heading), ...where.map(([heading]) => heading), stores ?? ''];
  return { kind, file, sheets: await openSheets(bytes, file, encoding, named) };
}

/** A file's headings, found with the help of the named columns that it seems to have. */
function headingsIn(
  sheets: readonly Sheet[],
  options: ReadOptions,
  named: NonNullable<StockFlags['column']>,
): readonly string[] {
  const texts = sheets.flatMap(({ rows }) =>
    rows.slice(0, MOST_TITLE_ROWS).flatMap(({ cells }) => cells.map((cell) => String(cell).replace(/\s+/g, ' '))),
  );
  const columns = Object.fromEntries(named.filter(([role, heading]) => namedColumn(texts, role, heading) >= 0));
  return layoutsOf(sheets, { ...options, columns })[0].headings;
}

/**
 * One set of flags serves every file. Each goes to the files that it fits; one that fits none goes to the file that it
 * was most likely meant for, whose reading then says what is wrong with it.
 */
function shareFlags(
  files: readonly Opened[],
  { column = [], where = [], sheet, dates, decimal }: StockFlags,
): OpenFile[] {
  const holders = files.filter(({ sheets }) => sheetsNamed(sheets, sheet).length > 0);
  const sheetOwners = holders.length > 0 ? holders.filter(({ kind }) => kind === holders[0].kind) : [files[0]];
  const found = files.map((each) => {
    const base = {
      kind: each.kind,
      file: each.file,
      sheet: sheetOwners.includes(each) ? sheet : undefined,
      dates,
      decimal,
    };
    return { base, headings: column.length + where.length > 0 ? headingsIn(each.sheets, base, column) : [] };
  });
  const takers = (fits: (headings: readonly string[], kind: FileKind) => boolean, otherwise: number): number[] => {
    const fitting = [...found.keys()].filter((i) => fits(found[i].headings, files[i].kind));
    return fitting.length > 0 ? fitting : [otherwise];
  };
  // The rates file is the likeliest owner of a rate's column, though the stock may have one too.
  const ownerOf = (role: Role): number =>
    [
      files.findIndex(({ kind }) => KINDS[kind].amount === role),
      files.findIndex(({ kind }) => KINDS[kind].roles.includes(role)),
      0,
    ].find((at) => at >= 0) ?? 0;
  return found.map(({ base }, i) => {
    const columns = column.filter(([role, heading]) =>
      takers(
        (headings, kind) =>
          KINDS[kind].roles.includes(role) && (heading === '' || namedColumn(headings, role, heading) >= 0),
        ownerOf(role),
      ).includes(i),
    );
    const chosen = new Map(columns);
    for (const [role, kept] of chosen) {
      const dropped = columns.filter(([other, heading]) => other === role && folded(heading) !== folded(kept));
      warnOfDropped(
        `column ${role}`,
        dropped.map(([, heading]) => heading),
        [kept],
      );
    }
    const conditions = new Map<string, string[]>();
    for (const [heading, value] of where) {
      if (!takers((headings) => findHeading(headings, heading) >= 0, 0).includes(i)) continue;
      const same = [...conditions.keys()].find((other) => folded(other) === folded(heading)) ?? heading;
      conditions.set(same, [...(conditions.get(same) ?? []), value]);
    }
    return {
      sheets: files[i].sheets,
      options: { ...base, columns: Object.fromEntries(chosen), where: Object.fromEntries(conditions) },
    };
  });
}

/** A file that is named twice, by whatever path, must not count twice. */
function identity({ kind, path }: Input): string {
  return `${kind} ${path !== '-' && existsSync(path) && statSync(path).isFile() ? realpathSync(path) : path}`;
}

/** The stock comes first. */
export async function openFiles(inputs: readonly Input[], flags: StockFlags): Promise<OpenFile[]> {
  const files: Opened[] = [];
  for (const { kind, path } of new Map(inputs.map((input) => [identity(input), input])).values()) {
    showProgress(`reading ${printable(inputName(path))}`);
    files.push(await open(kind, path, flags));
  }
  return shareFlags(files, flags);
}
