// A zip file, unpacked a piece at a time. fflate's own readers either hold a part whole or never see the directory.
import { Inflate } from 'fflate';
import { refusePast } from '../limits.js';
import { lentZlib, type Zlib } from '../zlib.js';
import { damaged, locked } from './grid.js';
import { type XmlHandler, XmlScanner } from './xml.js';

interface Part {
  readonly flags: number;
  readonly method: number;
  readonly checksum: number;
  readonly packedSize: number;
  readonly size: number;
  readonly headerAt: number;
}

const [END_OF_DIRECTORY, ZIP64_LOCATOR, DIRECTORY_ENTRY] = [0x06054b50, 0x07064b50, 0x02014b50];
const IN_ZIP64_FIELD = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const MOST_PARTS = 0xffff;
/** A piece unpacks to at most about a thousand times this. */
const PIECE = 1 << 13;

const SCANNED = 1 << 16;
const TAG_END = '>'.charCodeAt(0);

const tooLarge = (): Error => damaged('a part is larger than it claims');

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array, before: number): number {
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

function checkSum(part: Part, checksum: number): void {
  if (checksum >>> 0 !== part.checksum) throw damaged('a part fails its checksum');
}

function unpack(part: Part, packed: Uint8Array, scanner: XmlScanner): void {
  let [size, checksum] = [0, 0];
  const take = (piece: Uint8Array): void => {
    size += piece.length;
    if (size > part.size) throw tooLarge();
    checksum = crc32(piece, checksum);
    scanner.push(piece);
  };
  const inflate = part.method === DEFLATED ? new Inflate(take) : undefined;
  // Whatever follows the last byte is left, since the inflater would copy it again with each piece.
  for (let at = 0; at < packed.length && size < part.size; at += PIECE) {
    const piece = packed.subarray(at, at + PIECE);
    if (inflate) inflate.push(piece, at + PIECE >= packed.length);
    else take(piece);
    if (at > 2 * size + 8 * PIECE) throw damaged('a part is smaller than it claims');
  }
  checkSum(part, checksum);
}

function inflated({ size }: Part, packed: Uint8Array, zlib: Zlib): Uint8Array {
  try {
    // With room to spare in one chunk, nothing is copied. zlib takes no chunk under 64 bytes.
    return zlib.inflateRawSync(packed, { chunkSize: size + 64, maxOutputLength: size + 1 });
  } catch (error) {
    throw (error as { code?: unknown }).code === 'ERR_BUFFER_TOO_LARGE' ? tooLarge() : error;
  }
}

/** Without waiting, zlib unpacks a part only whole. The limit on what is unpacked bounds that. */
function unpackNatively(part: Part, packed: Uint8Array, scanner: XmlScanner, zlib: Zlib): void {
  const bytes = part.method === DEFLATED ? inflated(part, packed, zlib) : packed;
  if (bytes.length > part.size) throw tooLarge();
  checkSum(part, zlib.crc32(bytes, 0));
  for (let at = 0, end = 0; at < bytes.length; at = end) {
    // A piece that ends with a tag is the quickest to decode.
    end = at + (bytes.subarray(at, at + SCANNED).lastIndexOf(TAG_END) + 1 || SCANNED);
    scanner.push(bytes.subarray(at, end));
  }
}

const keyOf = (name: string): string => name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

export class Archive {
  private readonly view: DataView;
  private readonly parts = new Map<string, Part>();
  private unpacked = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const names = new TextDecoder();
    for (let at = this.directoryAt(), count = 0; this.long(at) === DIRECTORY_ENTRY; count++) {
      if (count > MOST_PARTS) throw damaged('it has too many parts');
      const extraAt = at + 46 + this.short(at + 28);
      const commentAt = extraAt + this.short(at + 30);
      this.parts.set(keyOf(names.decode(bytes.subarray(at + 46, extraAt))), this.partAt(at, extraAt, commentAt));
      at = commentAt + this.short(at + 32);
    }
  }

  has(name: string): boolean {
    return this.parts.has(keyOf(name));
  }

  /** Passes a part's XML through the handler. */
  scan(name: string, handler: XmlHandler): void {
    const part = this.parts.get(keyOf(name));
    if (!part) throw damaged('a part is missing');
    if (part.flags & 1) throw locked();
    if (part.method !== STORED && part.method !== DEFLATED) throw damaged('it is packed in an unknown way');
    this.unpacked += Math.max(part.size, part.packedSize);
    refusePast('unpackedBytes', this.unpacked);
    const start = part.headerAt + 30 + this.short(part.headerAt + 26) + this.short(part.headerAt + 28);
    const packed = this.bytes.subarray(start, start + part.packedSize);
    const [scanner, zlib] = [new XmlScanner(handler), lentZlib()];
    if (zlib) unpackNatively(part, packed, scanner, zlib);
    else unpack(part, packed, scanner);
    scanner.end();
  }

  private directoryAt(): number {
    let end = this.bytes.length - 22;
    while (end >= 0 && this.long(end) !== END_OF_DIRECTORY) end--;
    if (end < 0) throw damaged('its end is missing');
    const isZip64 = end >= 20 && this.long(end - 20) === ZIP64_LOCATOR;
    return this.long(isZip64 ? this.long(end - 12) + 48 : end + 16);
  }

  private partAt(entry: number, extraAt: number, extraEnd: number): Part {
    let field = extraAt;
    while (field < extraEnd && this.short(field) !== 1) field += 4 + this.short(field + 2);
    let wideAt = field - 4;
    const [size, packedSize, headerAt] = [24, 20, 42].map((offset) => {
      if (this.long(entry + offset) !== IN_ZIP64_FIELD || field >= extraEnd) return this.long(entry + offset);
      wideAt += 8;
      return Number(this.view.getBigUint64(wideAt, true));
    });
    const [flags, method, checksum] = [this.short(entry + 8), this.short(entry + 10), this.long(entry + 16)];
    return { flags, method, checksum, packedSize, size, headerAt };
  }

  private short(at: number): number {
    return this.view.getUint16(at, true);
  }

  private long(at: number): number {
    return this.view.getUint32(at, true);
  }
}
