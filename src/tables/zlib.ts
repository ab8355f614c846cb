// Node's zlib is several times quicker than fflate. The command lends it; a browser, which has none, goes without.

export interface Zlib {
  crc32(bytes: Uint8Array, before: number): number;
  inflateRawSync(packed: Uint8Array, options: { chunkSize: number; maxOutputLength: number }): Uint8Array;
  deflateRawSync(bytes: Uint8Array, options: { level: number; finishFlush: number }): Uint8Array;
}

let lent: Zlib | undefined;

export function lendZlib(zlib: Zlib | undefined): void {
  lent = zlib;
}

export const lentZlib = (): Zlib | undefined => lent;
