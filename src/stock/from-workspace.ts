// From a workspace to a plan. The command and the page both come this way, so one workspace gives one plan.
import { type Sheet, sheetsNamed } from '../tables/sheet.js';
import { type FileJob, type OpenFile, planFiles } from './from-files.js';
import { findHeading, type Layout, layoutsOf, namedColumn } from './import/layout.js';
import { namedHeadings, openSheets } from './import/open.js';
import { FILE_KINDS, KINDS, type Role } from './model/kinds.js';
import type { Outcome } from './model/outcome.js';
import { keyOf } from './model/plan.js';
import type { Voice } from './report/messages.js';
import type { TableChoices, Workspace, WorkspaceTable } from './workspace.js';

export interface OpenTable extends WorkspaceTable {
  readonly sheets: readonly Sheet[];
}

export interface OpenWorkspace extends Workspace {
  readonly tables: readonly OpenTable[];
}

export function optionsOf({
  kind,
  file,
  columns,
  where,
  sheet,
  encoding,
  dates,
  decimal,
}: WorkspaceTable): OpenFile['options'] {
  return { kind, file, columns, where: where && Object.fromEntries(where), sheet, encoding, dates, decimal };
}

/** `named` has any other headings that the user gave, which help to find a text file's encoding. */
export async function openTable(table: WorkspaceTable, named: readonly string[] = []): Promise<OpenTable> {
  const { bytes, file, encoding } = table;
  return { ...table, sheets: await openSheets(bytes, file, encoding, [...namedHeadings(optionsOf(table)), ...named]) };
}

const layoutOf = (table: OpenTable): Layout => layoutsOf(table.sheets, optionsOf(table))[0];

/**
 * The choices for an earlier file that still hold for the one that replaces it: those whose headings it has. How dates
 * and numbers are written is kept only if its main columns are headed alike, since another system may write otherwise.
 */
export function keptChoices(earlier: OpenTable, next: OpenTable): TableChoices {
  const sheet = sheetsNamed(next.sheets, earlier.sheet).length > 0 ? earlier.sheet : undefined;
  const { headings } = layoutOf({ ...next, sheet, columns: earlier.columns });
  const before = layoutOf(earlier);
  const main = KINDS[earlier.kind].needed.flatMap((role) => before.candidates[role].slice(0, 1));
  const isAlike = main.every((column) => findHeading(headings, before.headings[column]) >= 0);
  const columns = Object.entries(earlier.columns ?? {}).filter(([role, heading]) =>
    heading === '' ? isAlike : namedColumn(headings, role as Role, heading) >= 0,
  );
  return {
    sheet,
    columns: Object.fromEntries(columns),
    where: earlier.where?.filter(([heading]) => findHeading(headings, heading) >= 0),
    ...(isAlike && { encoding: earlier.encoding, dates: earlier.dates, decimal: earlier.decimal }),
  };
}

/** Opens a file in place of an earlier one of its kind. Its own choices win over those that it inherits. */
export async function openInPlaceOf(
  earlier: OpenTable | undefined,
  table: WorkspaceTable,
  named: readonly string[] = [],
): Promise<OpenTable> {
  if (!earlier) return openTable(table, named);
  const encoding = table.encoding ?? earlier.encoding;
  const opened = await openTable({ ...table, encoding }, [...named, ...namedHeadings(optionsOf(earlier))]);
  const kept = withChoices({ ...table, ...keptChoices(earlier, opened) }, table);
  return kept.encoding === encoding ? { ...kept, sheets: opened.sheets } : openTable(kept, named);
}

/** Choices for a role or a heading replace the table's own for it, and leave the rest. */
export function withChoices<Table extends WorkspaceTable>(table: Table, choices: TableChoices): Table {
  const {
    columns,
    where = [],
    sheet = table.sheet,
    encoding = table.encoding,
    dates = table.dates,
    decimal = table.decimal,
  } = choices;
  const replaced = where.map(([heading]) => heading);
  return {
    ...table,
    ...{ sheet, encoding, dates, decimal },
    columns: { ...table.columns, ...columns },
    where: [...(table.where ?? []).filter(([heading]) => findHeading(replaced, heading) < 0), ...where],
  };
}

export function planWorkspace(
  { terms: { use, ...terms }, rates, matches, tables }: OpenWorkspace,
  occasion: Pick<FileJob, 'today' | 'onFile' | 'onProgress' | 'wantsOrder'>,
  voice: Voice,
): Outcome {
  const job: FileJob = {
    ...terms,
    ...occasion,
    files: FILE_KINDS.flatMap((kind) => tables.filter((table) => table.kind === kind)).map((table) => ({
      sheets: table.sheets,
      options: optionsOf(table),
    })),
    rate: use,
    typedRates: new Map(rates.map((typed) => [keyOf(typed), typed.rate])),
    matches,
  };
  return planFiles(job, voice);
}
