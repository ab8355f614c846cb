import { TableError } from './sheet.js';

function utf16Order(bytes: Uint8Array): 'le' | 'be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'be';
  // With no mark, the zero halves of digits and separators give it away.
  const zeros = [0, 0];
  for (const [at, byte] of bytes.subarray(0, 400).entries()) if (byte === 0) zeros[at % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) < Math.min(bytes.length, 400) / 10 + 1) return undefined;
  return zeros[1] > zeros[0] ? 'le' : 'be';
}

function decoded(bytes: Uint8Array): { text: string; encoding: string } {
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(`utf-16${order}`).decode(bytes), encoding: 'UTF-16' };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'UTF-8' };
  } catch {
    const unmarked = bytes[0] === 0xef && bytes[1] === 0xbb ? bytes.subarray(3) : bytes;
    // Node 20 garbles the euro sign unless it is streaming.
    return { text: new TextDecoder('windows-1252').decode(unmarked, { stream: true }), encoding: 'Windows-1252' };
  }
}

/** The text of a file, with LF line ends. */
export function decode(bytes: Uint8Array): { text: string; encoding: string } {
  const { text, encoding } = decoded(bytes);
  let end = text.length;
  // Old programs pad with NULs, or end with Ctrl-Z.
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  const body = text.slice(0, end);
  if (body.includes('\0') || body.startsWith('%PDF'))
    throw new TableError('it is not a table; save it as .csv or .xlsx');
  return { text: body.replace(/\r{1,2}\n|\r/g, '\n'), encoding };
}
