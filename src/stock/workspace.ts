// What a user saves: all that a plan is made from, but today's date. Every version must open in every later release,
// so a change to the schema is a new version, with a migration from the one before.
import * as v from 'valibot';
import { fieldsOf } from '../base/guards.js';
import { printableJson } from '../base/quote.js';
import { Refusal } from './model/issue.js';
import type { FileKind, Role } from './model/kinds.js';

export const VERSION = 1;
export const LARGEST_WORKSPACE_BYTES = 256 * 2 ** 20;

// Spelt out, because what version 1 allows must not move with the code.
const KINDS = ['stock', 'offer', 'use', 'history', 'orders', 'prices'] as const satisfies readonly FileKind[];
const ROLES = [
  ...(['item', 'name', 'lot', 'quantity', 'expiry', 'arrives', 'pack', 'price', 'use', 'store'] as const),
  ...(['month', 'year', 'date', 'consumed', 'daysOut', 'type', 'minimum', 'supplier', 'priority'] as const),
] as const satisfies readonly Role[];

const text = v.optional(v.string());

const CHOICES = {
  /** A heading for each role that the user chose, or `''` for none. */
  columns: v.optional(v.record(v.picklist(ROLES), v.string())),
  /** Headings, each with the values whose rows are kept. */
  where: v.optional(v.array(v.strictTuple([v.string(), v.array(v.string())]))),
  sheet: text,
  encoding: text,
  dates: v.optional(v.picklist(['dmy', 'mdy'])),
  decimal: v.optional(v.picklist(['point', 'comma'])),
};

/** A file is kept as it came, so nothing is rounded: as `text` if it is UTF-8, and otherwise in `base64`. */
const TABLE = v.pipe(
  v.strictObject({ kind: v.picklist(KINDS), file: v.string(), ...CHOICES, text, base64: text }),
  v.check((table) => (table.text === undefined) !== (table.base64 === undefined), 'it needs either text or base64'),
);

/** Each is text as it was typed. `use` is one rate for every item, and `stores` the heading that names them. */
const TERMS = v.strictObject({
  ...{ use: text, useFactor: text, lookBack: text, seasonal: v.optional(v.boolean()) },
  ...{ cover: text, arrives: text, margin: text, minLife: text, budget: text },
  ...{ stores: text, hub: text, transfer: text },
});

/** Its number has a decimal point and no other mark. With no store, it is for the item in every store. */
const TYPED_RATE = v.strictObject({ item: v.string(), store: text, rate: v.string() });
/** What another file calls `from` is the stock's `to`. Each is a code, or else a name. */
const MATCH = v.strictObject({ from: v.string(), to: v.string() });

const WORKSPACE = v.strictObject({
  daywise: v.literal('workspace'),
  version: v.literal(1),
  terms: TERMS,
  rates: v.array(TYPED_RATE),
  matches: v.array(MATCH),
  tables: v.pipe(
    v.array(TABLE),
    v.check((tables) => tables.filter(({ kind }) => kind === 'stock').length === 1, 'it needs one stock'),
  ),
});

export type TableChoices = Readonly<v.InferOutput<v.ObjectSchema<typeof CHOICES, undefined>>>;
export type WorkspaceTerms = Readonly<v.InferOutput<typeof TERMS>>;
export type TypedRate = Readonly<v.InferOutput<typeof TYPED_RATE>>;
export type ItemMatch = Readonly<v.InferOutput<typeof MATCH>>;

export interface WorkspaceTable extends TableChoices {
  readonly kind: FileKind;
  readonly file: string;
  readonly bytes: Uint8Array;
}

export interface Workspace {
  readonly terms: WorkspaceTerms;
  readonly rates: readonly TypedRate[];
  readonly matches: readonly ItemMatch[];
  /** One stock, and any number of each other kind. */
  readonly tables: readonly WorkspaceTable[];
}

const PIECE = 1 << 15;

function contentOf(bytes: Uint8Array): { text: string } | { base64: string } {
  try {
    const decoded = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    // UTF-16 can pass for UTF-8 with NULs, each of which JSON would spell in six bytes.
    if (!decoded.includes('\0')) return { text: decoded };
  } catch {
    // It is a workbook, or in another encoding.
  }
  let binary = '';
  for (let at = 0; at < bytes.length; at += PIECE) binary += String.fromCharCode(...bytes.subarray(at, at + PIECE));
  return { base64: btoa(binary) };
}

function fromBase64(base64: string): Uint8Array {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** Throws `Refusal` rather than give a file that could not be opened again. */
export function workspaceBytes({ terms, rates, matches, tables }: Workspace): Uint8Array {
  const saved = v.parse(WORKSPACE, {
    ...{ daywise: 'workspace', version: VERSION, terms, rates, matches },
    tables: tables.map(({ kind, file, columns, where, sheet, encoding, dates, decimal, bytes }) => ({
      ...{ kind, file, columns, where, sheet, encoding, dates, decimal },
      ...contentOf(bytes),
    })),
  });
  const bytes = new TextEncoder().encode(`${printableJson(saved)}\n`);
  if (bytes.length > LARGEST_WORKSPACE_BYTES)
    throw new Refusal({ code: 'workspace-too-large', most: LARGEST_WORKSPACE_BYTES });
  return bytes;
}

/** An editor or PowerShell may have saved it again as UTF-16. */
function textOf(bytes: Uint8Array, fatal: boolean): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, { fatal }).decode(bytes);
}

/** Whether a file says that it is a workspace, whatever its version or state. */
export const isWorkspace = (bytes: Uint8Array): boolean =>
  /^\s*\{[^[]*"daywise"\s*:\s*"workspace"/.test(textOf(bytes.subarray(0, 400), false));

/** Throws `Refusal` for a file that is damaged, or from a later release. */
export function readWorkspace(bytes: Uint8Array, file: string): Workspace {
  const damaged = (cause: string): Refusal => new Refusal({ code: 'damaged-workspace', file, cause });
  if (bytes.length > LARGEST_WORKSPACE_BYTES)
    throw new Refusal({ code: 'workspace-too-large', file, most: LARGEST_WORKSPACE_BYTES });
  let written: unknown;
  try {
    written = JSON.parse(textOf(bytes, true));
  } catch {
    throw isWorkspace(bytes)
      ? damaged('it is not whole JSON; was it cut short?')
      : new Refusal({ code: 'not-a-workspace', file });
  }
  const { daywise, version } = fieldsOf(written);
  if (typeof version === 'number' && version > VERSION)
    throw new Refusal({ code: 'newer-workspace', file, version, known: VERSION });
  if (daywise !== 'workspace') throw new Refusal({ code: 'not-a-workspace', file });
  const result = v.safeParse(WORKSPACE, written, { abortEarly: true });
  if (!result.success) throw damaged(`${v.getDotPath(result.issues[0])}: ${result.issues[0].message}`);

  const { terms, rates, matches, tables } = result.output;
  const opened = tables.map(({ text: content, base64, ...table }, at) => {
    try {
      return { ...table, bytes: base64 === undefined ? new TextEncoder().encode(content) : fromBase64(base64) };
    } catch {
      throw damaged(`tables.${at}.base64: it is not base64`);
    }
  });
  return { terms, rates, matches, tables: opened };
}
