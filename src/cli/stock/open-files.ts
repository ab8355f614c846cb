// Opens the files that flags name, beside or in place of a workspace's, and shares the reading flags among them.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { printable } from '../../base/quote.js';
import { type OpenTable, openInPlaceOf, openTable, optionsOf, withChoices } from '../../stock/from-workspace.js';
import { findHeading, layoutsOf, MOST_TITLE_ROWS, namedColumn } from '../../stock/import/layout.js';
import type { ReadOptions } from '../../stock/import/options.js';
import { Refusal } from '../../stock/model/issue.js';
import { FILE_KINDS, type FileKind, KINDS, type Role } from '../../stock/model/kinds.js';
import { isWorkspace, type WorkspaceTable } from '../../stock/workspace.js';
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

export function readWithin(path: string, { most, what }: { most: number; what: string }): Uint8Array {
  const file = inputName(path);
  return blaming(file, () => {
    const source = openInput(path, most);
    if (source.size > most) throw new Failure(`${printable(file)}: it is past the limit of ${what}.`);
    return source.whole();
  });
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
  return layoutsOf(sheets, { ...options, columns: { ...options.columns, ...columns } })[0].headings;
}

/**
 * One set of flags serves every file. Each goes to the files that it fits; one that fits none goes to the file that it
 * was most likely meant for, whose reading then says what is wrong with it.
 */
function shareFlags(
  files: readonly OpenTable[],
  { column = [], where = [], sheet, dates, decimal }: StockFlags,
): OpenTable[] {
  const holders = files.filter(({ sheets }) => sheetsNamed(sheets, sheet).length > 0);
  const sheetOwners = holders.length > 0 ? holders.filter(({ kind }) => kind === holders[0].kind) : [files[0]];
  const found = files.map((each) => {
    const base = withChoices(each, { sheet: sheetOwners.includes(each) ? sheet : undefined, dates, decimal });
    return { base, headings: column.length + where.length > 0 ? headingsIn(each.sheets, optionsOf(base), column) : [] };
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
    return withChoices(base, { columns: Object.fromEntries(chosen), where: [...conditions] });
  });
}

/** A file that is named twice, by whatever path, must not count twice. */
function identity({ kind, path }: Input): string {
  return `${kind} ${path !== '-' && existsSync(path) && statSync(path).isFile() ? realpathSync(path) : path}`;
}

/** The stock comes first. The files of a kind replace all of that kind in `stored`, and inherit its choices. */
export async function openFiles(
  inputs: readonly Input[],
  stored: readonly WorkspaceTable[],
  flags: StockFlags,
): Promise<OpenTable[]> {
  const { encoding, stores = '', column = [], where = [] } = flags;
  const named = [...column.map(([, heading]) => heading), ...where.map(([heading]) => heading), stores];
  const distinct = [...new Map(inputs.map((input) => [identity(input), input])).values()];
  const files: OpenTable[] = [];
  for (const kind of FILE_KINDS) {
    const [given, kept] = [
      distinct.filter((input) => input.kind === kind),
      stored.filter((table) => table.kind === kind),
    ];
    for (const table of given.length === 0 ? kept : [])
      files.push(await openTable(withChoices(table, { encoding }), named));
    for (const { path } of given) {
      const file = inputName(path);
      showProgress(`reading ${printable(file)}`);
      const replaced = kept.find((table) => table.file === file) ?? kept[0];
      // A file that cannot be opened has no choices to hand on, and may be why it is being replaced.
      const earlier = await (replaced &&
        openTable(replaced).catch((error: unknown) => (error instanceof Refusal ? undefined : Promise.reject(error))));
      const bytes = readWithin(path, limits.bytes);
      if (isWorkspace(bytes)) throw new Failure(`${printable(file)} is a workspace; open it with --workspace.`);
      files.push(await openInPlaceOf(earlier, { kind, file, encoding, bytes }, named));
    }
  }
  return shareFlags(files, flags);
}
