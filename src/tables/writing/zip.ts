// A zip file, made a piece at a time.
import { Zip, ZipDeflate, type ZipInputFile } from 'fflate';
import { lentZlib, type Zlib } from '../zlib.js';

export type Part = readonly [name: string, text: Iterable<string>];

interface Packer extends ZipInputFile {
  push(bytes: Uint8Array, isLast: boolean): void;
}

const LEVEL = 2;
const DEFLATED = 8;
const [SYNC_FLUSH, FINISH] = [2, 4];
/** Past this, a zip file needs wider fields than fflate writes. */
const MOST_BYTES = 2 ** 32 - 2;

/** Each piece is packed alone and ends on a whole byte, so that the pieces join into one stream. */
function nativePacker(filename: string, zlib: Zlib): Packer {
  return {
    filename,
    compression: DEFLATED,
    size: 0,
    crc: 0,
    push(bytes, isLast) {
      this.size += bytes.length;
      // Given no bytes, zlib may start the sum again.
      if (bytes.length > 0) this.crc = zlib.crc32(bytes, this.crc);
      const packed = zlib.deflateRawSync(bytes, { level: LEVEL, finishFlush: isLast ? FINISH : SYNC_FLUSH });
      this.ondata?.(null, packed as Uint8Array<ArrayBuffer>, isLast);
    },
  };
}

export function* zipPieces(parts: Iterable<Part>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    ready.push(piece);
  });
  const [encoder, zlib] = [new TextEncoder(), lentZlib()];
  for (const [name, text] of parts) {
    const packer: Packer = zlib ? nativePacker(name, zlib) : new ZipDeflate(name, { level: LEVEL });
    zip.add(packer);
    for (const piece of text) {
      packer.push(encoder.encode(piece), false);
      if (packer.size > MOST_BYTES) throw new RangeError('a sheet would pass 4 GiB; write it as CSV');
      yield* ready.splice(0);
    }
    packer.push(new Uint8Array(0), true);
  }
  zip.end();
  yield* ready;
}
