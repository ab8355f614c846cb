import type { DateOrder } from '../../tables/dates.js';
import type { DecimalMark } from '../../tables/numbers.js';
import type { FileKind, Role } from '../model/kinds.js';

export interface ReadOptions {
  /** What the file holds. Default `stock`. */
  readonly kind?: FileKind;
  /** Its name, for messages. */
  readonly file?: string;
  /** A heading for a role, or `''` for none. A rate's may end in its period, as in `Issues/month`. */
  readonly columns?: Readonly<Partial<Record<Role, string>>>;
  /** Keeps the rows that have one of these values under each of these headings. */
  readonly where?: Readonly<Record<string, readonly string[]>>;
  /** The heading of the column that names each row's store, for planning stores apart. */
  readonly stores?: string;
  readonly sheet?: string;
  /** For a text file that is not UTF: any label that `TextDecoder` knows, such as `windows-1250`. */
  readonly encoding?: string;
  /** For a column whose own values do not settle it. */
  readonly dates?: DateOrder;
  readonly decimal?: DecimalMark;
}
