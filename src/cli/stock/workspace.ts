// The flags, laid over a saved workspace or over none.
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { printable } from '../../base/quote.js';
import { listed } from '../../base/words.js';
import { type OpenWorkspace, optionsOf } from '../../stock/from-workspace.js';
import { interpret } from '../../stock/import/table.js';
import { KINDS } from '../../stock/model/kinds.js';
import {
  isWorkspace,
  LARGEST_WORKSPACE_BYTES,
  readWorkspace,
  type TypedRate,
  type Workspace,
  type WorkspaceTerms,
} from '../../stock/workspace.js';
import { folded } from '../../tables/sheet.js';
import { Failure } from '../failure.js';
import { checkOutputPath } from '../files.js';
import { inputName } from '../input.js';
import { writeErr } from '../output.js';
import type { StockFlags } from './flags.js';
import { type Input, openFiles, readWithin } from './open-files.js';

const NO_WORKSPACE: Workspace = { terms: {}, rates: [], matches: [], tables: [] };

const bytesAt = (path: string): Uint8Array =>
  readWithin(path, { most: LARGEST_WORKSPACE_BYTES, what: `${LARGEST_WORKSPACE_BYTES / 2 ** 20} MiB` });

/** Refuses, before any work, to save over an input, or over a workspace that this release cannot read. */
export function checkSavePath({ save, out, workspace }: StockFlags, inputs: readonly string[]): void {
  if (save === undefined) return;
  checkOutputPath(save, [...inputs, out]);
  if (out !== undefined && resolve(out) === resolve(save))
    throw new Failure('--out and --save must be different files');
  if (save === workspace || !existsSync(save) || !statSync(save).isFile()) return;
  const bytes = bytesAt(save);
  if (isWorkspace(bytes)) readWorkspace(bytes, save);
}

/** A rate from a flag wins over a typed one, so those that it replaces are dropped, with a word. */
function ratesLeft(
  { rates, tables, terms }: OpenWorkspace,
  hasRate: boolean,
  hasRatesFile: boolean,
): readonly TypedRate[] {
  if (rates.length === 0 || !(hasRate || hasRatesFile)) return rates;
  const rows = tables.flatMap((table) =>
    hasRatesFile && table.kind === 'use'
      ? interpret(table.sheets, { ...optionsOf(table), stores: terms.stores }).rows
      : [],
  );
  const named = new Set(rows.flatMap(({ item, name, use, months }) => (use || months ? [item, name].map(folded) : [])));
  const isReplaced = ({ item }: TypedRate): boolean => hasRate || named.has(folded(item));
  const replaced = rates.filter(isReplaced).map(({ item, rate }) => printable(`${item} (${rate})`));
  if (replaced.length > 0) writeErr(`Warning: --use replaces the workspace's typed rate for ${listed(replaced)}.\n`);
  return rates.filter((rate) => !isReplaced(rate));
}

/** `given` has the terms that flags set. Beside a workspace, an empty one takes the workspace's away. */
export async function workspaceFrom(
  inputs: readonly Input[],
  given: WorkspaceTerms,
  flags: StockFlags,
): Promise<OpenWorkspace> {
  const path = flags.workspace;
  const stored = path === undefined ? NO_WORKSPACE : readWorkspace(bytesAt(path), inputName(path));
  // One stored rate for every item would hide the files that give rates.
  const inherited = inputs.some(({ kind }) => KINDS[kind].hasRates)
    ? { ...stored.terms, use: undefined }
    : stored.terms;
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  const terms: WorkspaceTerms = Object.fromEntries(
    Object.entries({ ...inherited, ...Object.fromEntries(set) }).filter(
      ([, value]) => path === undefined || value !== '',
    ),
  );
  const workspace = {
    ...stored,
    terms,
    tables: await openFiles(inputs, stored.tables, { ...flags, stores: terms.stores }),
  };
  return {
    ...workspace,
    rates: ratesLeft(
      workspace,
      given.use !== undefined,
      inputs.some(({ kind }) => kind === 'use'),
    ),
  };
}
