import type { ReadOptions } from '../../stock/reading/options.js';
import type { Role } from '../../stock/reading/roles.js';
import type { StockTerms } from '../../stock/types.js';

export interface StockFlags extends Partial<StockTerms>, Pick<ReadOptions, 'sheet' | 'dates' | 'decimal'> {
  readonly use?: string;
  readonly offer?: string;
  readonly column?: readonly (readonly [role: Role, heading: string])[];
  readonly where?: readonly (readonly [heading: string, value: string])[];
  readonly json?: boolean;
  readonly out?: string;
}
