// The container of an XLS file ([MS-CFB]): streams stored as chains of sectors.
import { damaged } from './grid.js';

const LAST_SECTOR = 0xfffffffa;
const [HEADER_TABLE_AT, HEADER_SIZE, ENTRY_SIZE, SMALL_SECTOR] = [76, 512, 128, 64];
const SMALL_STREAM = 4096;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Sectors of one size, and the table that gives the sector after each. */
class Sectors {
  table: DataView = viewOf(new Uint8Array());
  readonly count: number;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly size: number,
  ) {
    this.count = Math.ceil(bytes.length / size);
  }

  joined(sectors: readonly number[]): Uint8Array {
    const { bytes, size } = this;
    const whole = new Uint8Array(sectors.length * size);
    for (const [i, sector] of sectors.entries()) {
      if (sector >= this.count) throw damaged('it is cut short');
      whole.set(bytes.subarray(sector * size, (sector + 1) * size), i * size);
    }
    return whole;
  }

  chain(start: number, length = Number.POSITIVE_INFINITY): Uint8Array {
    const sectors: number[] = [];
    const seen = new Uint8Array(this.count);
    for (let at = start; at <= LAST_SECTOR && sectors.length * this.size < length; ) {
      if (at >= this.count) throw damaged('it is cut short');
      if (seen[at]++) throw damaged('its sectors run in a circle');
      sectors.push(at);
      at = this.table.getUint32(4 * at, true);
    }
    return this.joined(sectors).subarray(0, length);
  }
}

const numbersIn = (bytes: Uint8Array): number[] => {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, i) => view.getUint32(4 * i, true));
};

function sectorsOf(bytes: Uint8Array, header: DataView): Sectors {
  const size = 2 ** header.getUint16(30, true);
  if (size !== 512 && size !== 4096) throw damaged('its sectors have no proper size');
  const sectors = new Sectors(bytes.subarray(size), size);
  const needed = Math.min(header.getUint32(44, true), Math.ceil((4 * sectors.count) / size));
  const places = numbersIn(bytes.subarray(HEADER_TABLE_AT, HEADER_SIZE));
  for (let next = header.getUint32(68, true); places.length < needed; next = places.pop() as number)
    places.push(...numbersIn(sectors.joined([next])));
  sectors.table = viewOf(sectors.joined(places.slice(0, needed).filter((place) => place <= LAST_SECTOR)));
  return sectors;
}

/** The streams at the top of the file, by their names in lower case. Embedded documents lie deeper. */
export function streamsOf(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const header = viewOf(bytes);
  const sectors = sectorsOf(bytes, header);
  const directory = sectors.chain(header.getUint32(48, true));
  const entries = viewOf(directory);
  const field = (entry: number, offset: number): number => entries.getUint32(entry * ENTRY_SIZE + offset, true);
  const read = (entry: number): Uint8Array => {
    const [start, length] = [field(entry, 116), field(entry, 120)];
    if (length >= SMALL_STREAM) return sectors.chain(start, length);
    const small = new Sectors(sectors.chain(field(0, 116)), SMALL_SECTOR);
    small.table = viewOf(sectors.chain(header.getUint32(60, true)));
    return small.chain(start, length);
  };
  const streams = new Map<string, () => Uint8Array>();
  const names = new TextDecoder('utf-16le');
  // A set is walked as it grows, and takes no entry twice.
  const siblings = new Set([field(0, 76)]);
  for (const entry of siblings) {
    if (entry >= directory.length / ENTRY_SIZE) continue;
    const [name] = names.decode(directory.subarray(entry * ENTRY_SIZE, entry * ENTRY_SIZE + 64)).split('\0');
    streams.set(name.toLowerCase(), () => read(entry));
    siblings.add(field(entry, 68)).add(field(entry, 72));
  }
  return streams;
}
