import type { FileKind } from './reading/roles.js';

/** Nothing can be planned. */
export class StockError extends Error {
  override readonly name = 'StockError';

  constructor(
    message: string,
    /** The option that settles it, if one does, such as `dates`, `columns` or `minLife`. */
    readonly option?: string,
    /** How to settle it on the command line. */
    readonly hint?: string,
    /** Which file is at fault, if one is. */
    readonly kind?: FileKind,
  ) {
    super(message);
  }
}
