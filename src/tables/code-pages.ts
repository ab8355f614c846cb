// Bytes to text in a named encoding.

export const WESTERN = 'windows-1252';

/** The upper half of DOS's Western code page, which `TextDecoder` lacks. */
const DOS_850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0';

/** The standard name for a label such as `latin1` or `cp1251`, if it is known. */
export function encodingNamed(label: string): string | undefined {
  if (/^(cp|ibm|dos)?-?850$/i.test(label)) return 'ibm850';
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Bytes that the encoding does not have become U+FFFD. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (encoding === 'ibm850') {
    const units = new Uint16Array(bytes).map((byte) => (byte < 128 ? byte : DOS_850.charCodeAt(byte - 128)));
    return new TextDecoder('utf-16le').decode(units);
  }
  const decoder = new TextDecoder(encoding);
  // Node 20 garbles the euro sign unless it is streaming.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true });

export function validUtf8(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

let westernByteOf: Map<string, number> | undefined;

/** The bytes that Windows-1252 reads as this text. A character that it lacks becomes 255. */
export function westernBytes(text: string): Uint8Array {
  if (!westernByteOf) {
    const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    westernByteOf = new Map([...decodeAs(all, WESTERN)].map((character, byte) => [character, byte]));
  }
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    bytes[at] = code < 128 ? code : (westernByteOf.get(text[at]) ?? 255);
  }
  return bytes;
}

export const titleOfEncoding = (encoding: string): string =>
  encoding === 'macintosh'
    ? 'Mac Roman'
    : encoding
        .toUpperCase()
        .replace('WINDOWS', 'Windows')
        .replace(/^(UTF-16).E/, '$1');
