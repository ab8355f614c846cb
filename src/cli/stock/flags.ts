import type { ReadOptions } from '../../stock/import/options.js';
import type { Role } from '../../stock/model/kinds.js';
import type { DocumentName } from '../../stock/report/documents/kinds.js';
import type { WorkspaceTerms } from '../../stock/workspace.js';

export interface StockFlags
  extends Omit<WorkspaceTerms, 'use'>,
    Pick<ReadOptions, 'sheet' | 'encoding' | 'dates' | 'decimal'> {
  readonly use?: readonly string[];
  readonly offer?: readonly string[];
  readonly history?: readonly string[];
  readonly orders?: readonly string[];
  readonly prices?: readonly string[];
  readonly column?: readonly (readonly [role: Role, heading: string])[];
  readonly where?: readonly (readonly [heading: string, value: string])[];
  readonly only?: DocumentName;
  readonly today?: string;
  readonly workspace?: string;
  readonly save?: string;
  readonly json?: boolean;
  readonly out?: string;
}
