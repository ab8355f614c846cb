import { printableJson } from './quote.js';

const PIECE = 1 << 16;
/** How many of a list's members are written at once. */
const [RECORDS, NUMBERS] = [128, 1 << 13];

function* fragmentsOf(value: unknown): Generator<string> {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const list = value as unknown[];
    const step = typeof list[0] === 'object' ? RECORDS : NUMBERS;
    yield '[';
    for (let at = 0; at < list.length; at += step) {
      const slice = list.slice(at, at + step);
      yield (at > 0 ? ',' : '') + (Array.isArray(value) ? printableJson(slice).slice(1, -1) : slice.join(','));
    }
    yield ']';
  } else if (typeof value === 'object' && value !== null) {
    yield '{';
    const entries = Object.entries(value).filter(([, field]) => field !== undefined);
    for (const [index, [name, field]] of entries.entries()) {
      yield `${index > 0 ? ',' : ''}${printableJson(name)}:`;
      yield* fragmentsOf(field);
    }
    yield '}';
  } else {
    yield printableJson(value);
  }
}

/** A line of JSON, a piece at a time, so that long lists never become one string. Typed arrays are lists. */
export function* jsonPieces(value: unknown): Generator<string> {
  let pending = '';
  for (const fragment of fragmentsOf(value)) {
    pending += fragment;
    if (pending.length < PIECE) continue;
    yield pending;
    pending = '';
  }
  yield `${pending}\n`;
}
