import { printableJson } from '../base/quote.js';
import { writeOut } from './output.js';

const PIECE = 1 << 13;

/** Prints JSON on one line, a piece at a time, so that long lists never become one string. Typed arrays are lists. */
export function writeJson(value: unknown): void {
  let pending = '';
  const put = (text: string): void => {
    pending += text;
    if (pending.length < 8 * PIECE) return;
    writeOut(pending);
    pending = '';
  };
  const visit = (each: unknown): void => {
    if (Array.isArray(each) || ArrayBuffer.isView(each)) {
      const list = each as unknown[];
      put('[');
      for (let at = 0; at < list.length; at += PIECE) {
        const piece = list.slice(at, at + PIECE);
        put((at > 0 ? ',' : '') + (Array.isArray(each) ? printableJson(piece).slice(1, -1) : piece.join(',')));
      }
      put(']');
    } else if (typeof each === 'object' && each !== null) {
      put('{');
      const entries = Object.entries(each).filter(([, field]) => field !== undefined);
      for (const [index, [name, field]] of entries.entries()) {
        put(`${index > 0 ? ',' : ''}${printableJson(name)}:`);
        visit(field);
      }
      put('}');
    } else {
      put(printableJson(each));
    }
  };
  visit(value);
  writeOut(`${pending}\n`);
}
