// The worker's side of the stock view. It keeps the open files and the plan, and hands out only what is on screen.
import { type FileJob, type OpenFile, planFiles } from '../../stock/from-files.js';
import { openSheets } from '../../stock/import/open.js';
import type { ReadOptions } from '../../stock/import/options.js';
import { type Issue, Refusal } from '../../stock/model/issue.js';
import type { FileKind } from '../../stock/model/kinds.js';
import type { Outcome } from '../../stock/model/outcome.js';
import { isPlanned } from '../../stock/model/plan.js';
import { messageOf } from '../../stock/report/messages.js';
import { planAsCsv, planAsJson, planAsXlsx } from '../../stock/report/spreadsheet.js';
import {
  detailOf,
  type ItemDetail,
  reportOf,
  type StockReport,
  type Summary,
  summaryOf,
} from '../../stock/report/summary.js';
import { limits } from '../../tables/limits.js';
import type { Sheet } from '../../tables/sheet.js';
import { pageVoice } from '../stock/voice.js';
import { type FileReading, readingOf } from './file-reading.js';
import { type Listing, listItems, type Query } from './listing.js';

export interface ChosenFile {
  /** New for each file that is chosen, so that it is opened only once. */
  readonly id: number;
  readonly blob: Blob;
  readonly options: ReadOptions & { readonly file: string };
}

export type ChosenFiles = Readonly<Partial<Record<FileKind, ChosenFile>>>;

export interface StockQuestion extends Omit<FileJob, 'files'> {
  readonly files: ChosenFiles;
}

export interface StockAnswer {
  readonly readings: Readonly<Partial<Record<FileKind, FileReading & { readonly id: number }>>>;
  readonly error?: Issue & { readonly message: string };
  readonly summary?: Summary;
}

const opened = new Map<FileKind, { id: number; encoding?: string; sheets: readonly Sheet[] }>();
let outcome: Outcome | undefined;

async function open(kind: FileKind, { id, blob, options }: ChosenFile): Promise<OpenFile> {
  let file = opened.get(kind);
  if (file?.id !== id || file.encoding !== options.encoding) {
    // One byte past the limit is enough to be refused.
    const bytes = new Uint8Array(await blob.slice(0, limits.bytes.most + 1).arrayBuffer());
    file = { id, encoding: options.encoding, sheets: await openSheets(bytes, options.file, options.encoding) };
    opened.set(kind, file);
  }
  return { sheets: file.sheets, options: { ...options, kind } };
}

function current(): Outcome {
  if (!outcome) throw new Error('There is no plan yet.');
  return outcome;
}

export const stockService = {
  async plan(question: StockQuestion): Promise<StockAnswer> {
    const files: OpenFile[] = [];
    const readings: Partial<Record<FileKind, FileReading & { readonly id: number }>> = {};
    try {
      for (const [kind, chosen] of Object.entries(question.files) as [FileKind, ChosenFile | undefined][]) {
        if (!chosen) continue;
        const file = await open(kind, chosen);
        files.push(file);
        readings[kind] = { ...readingOf(file), id: chosen.id };
      }
      outcome = planFiles({ ...question, files }, pageVoice);
      return { readings, summary: summaryOf(outcome) };
    } catch (error) {
      outcome = undefined;
      if (!(error instanceof Refusal)) throw error;
      return { readings, error: { ...error.issue, message: messageOf(error.issue, pageVoice) } };
    }
  },

  list: (query: Query): Listing | undefined => outcome && listItems(outcome, query),

  detail(label: string): ItemDetail | undefined {
    const item = outcome?.plan.items.find((each) => each.item === label);
    return item && isPlanned(item) ? detailOf(item, current()) : undefined;
  },

  report: (): StockReport => reportOf(current()),

  async file(format: 'csv' | 'xlsx' | 'json'): Promise<Blob> {
    const written = await { csv: planAsCsv, xlsx: planAsXlsx, json: planAsJson }[format](current());
    return new Blob([written as BlobPart]);
  },
};
