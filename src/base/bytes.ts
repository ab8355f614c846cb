export type TextOrBytes = string | Uint8Array | ArrayBuffer;

export function isTextOrBytes(value: unknown): value is TextOrBytes {
  return typeof value === 'string' || ArrayBuffer.isView(value) || value instanceof ArrayBuffer;
}

export function toBytes(input: TextOrBytes): Uint8Array {
  if (typeof input === 'string') return new TextEncoder().encode(input);
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return new Uint8Array(input);
}
