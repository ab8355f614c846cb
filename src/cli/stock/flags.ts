import type { ReadOptions } from '../../stock/import/options.js';
import type { Role } from '../../stock/model/kinds.js';
import type { StockTerms } from '../../stock/model/request.js';
import type { DocumentName } from '../../stock/report/documents/kinds.js';

export interface StockFlags
  extends Partial<Omit<StockTerms, 'stores'>>,
    Pick<ReadOptions, 'stores' | 'sheet' | 'encoding' | 'dates' | 'decimal'> {
  readonly use?: readonly string[];
  readonly offer?: readonly string[];
  readonly history?: readonly string[];
  readonly orders?: readonly string[];
  readonly prices?: readonly string[];
  readonly column?: readonly (readonly [role: Role, heading: string])[];
  readonly where?: readonly (readonly [heading: string, value: string])[];
  readonly only?: DocumentName;
  readonly json?: boolean;
  readonly out?: string;
}
