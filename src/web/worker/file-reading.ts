import type { OpenFile } from '../../stock/from-files.js';
import { layoutsOf } from '../../stock/import/layout.js';
import { ROLES, type Role } from '../../stock/model/kinds.js';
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

export function readingOf({ sheets, options }: OpenFile): FileReading {
  const [{ sheet, headings, body, candidates }] = layoutsOf(sheets, options);
  const sample = body.slice(0, ROWS_SAMPLED);
  return {
    rows: body.length,
    isText: sheet.separator !== undefined || sheet.format === 'JSON',
    sheets: sheets.flatMap(({ name }) => name ?? []),
    sheet: sheet.name,
    headings,
    values: headings.map((_, column) =>
      [...new Set(sample.map(({ cells }) => cellText(cells[column])))].filter(Boolean).slice(0, MOST_VALUES),
    ),
    columns: Object.fromEntries(ROLES.map((role) => [role, candidates[role][0]])),
  };
}
