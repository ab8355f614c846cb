/** A few rows of text that stand beside a figure. */
export interface SmallTable {
  readonly caption: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
}
