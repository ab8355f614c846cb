import { type OpenTable, optionsOf } from '../../stock/from-workspace.js';
import { type Layout, layoutsOf } from '../../stock/import/layout.js';
import { isSheetOf } from '../../stock/import/vocabulary.js';
import { FILE_KINDS, type FileKind, KINDS, ROLES, type Role } from '../../stock/model/kinds.js';
import { cellText } from '../../tables/sheet.js';

/** How a file's columns were taken. It is known even where the file cannot be planned. */
export interface FileReading {
  readonly rows: number;
  /** Only text has an encoding to choose. */
  readonly isText: boolean;
  readonly sheets: readonly string[];
  readonly sheet?: string;
  readonly headings: readonly string[];
  /** A few values under each heading. */
  readonly values: readonly (readonly string[])[];
  /** Each role's place among the headings. */
  readonly columns: Readonly<Partial<Record<Role, number>>>;
}

const ROWS_SAMPLED = 500;
const MOST_VALUES = 30;
const MOST_STORES = 1000;

const layoutOf = (table: OpenTable, stores?: string): Layout =>
  layoutsOf(table.sheets, { ...optionsOf(table), stores })[0];

export function readingOf(table: OpenTable, stores?: string): FileReading {
  const { sheet, headings, body, candidates } = layoutOf(table, stores);
  const sample = body.slice(0, ROWS_SAMPLED);
  return {
    rows: body.length,
    isText: sheet.separator !== undefined || sheet.format === 'JSON',
    sheets: table.sheets.flatMap(({ name }) => name ?? []),
    sheet: sheet.name,
    headings,
    values: headings.map((_, column) =>
      [...new Set(sample.map(({ cells }) => cellText(cells[column])))].filter(Boolean).slice(0, MOST_VALUES),
    ),
    columns: Object.fromEntries(ROLES.map((role) => [role, candidates[role][0]])),
  };
}

export function storesIn(tables: readonly OpenTable[], heading: string): string[] {
  const names = tables.flatMap((table) => {
    const { body, candidates } = layoutOf(table, heading);
    return candidates.store.slice(0, 1).flatMap((column) => body.map(({ cells }) => cellText(cells[column])));
  });
  return [...new Set(names)].filter(Boolean).slice(0, MOST_STORES);
}

/** The kind that lacks no column and reads the most. A stock and an offer are headed alike, so the name counts too. */
export function likeliestKind(table: OpenTable): FileKind {
  const words = table.file.split(/\P{L}+/u).filter(Boolean);
  const scores = FILE_KINDS.map((kind) => {
    const { missing, candidates, months } = layoutOf({ ...table, kind });
    const read = KINDS[kind].roles.filter((role) => candidates[role].length > 0).length + months.length;
    const isNamed = words.some((word) => isSheetOf(word, kind));
    return (
      read + KINDS[kind].needed.length / 10 + (isNamed ? 20 : 0) - 100 * missing.length + (kind === 'orders' ? 0.01 : 0)
    );
  });
  return FILE_KINDS[scores.indexOf(Math.max(...scores))];
}
