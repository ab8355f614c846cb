import { jsonPieces } from '../base/json-pieces.js';
import { writeOut } from './output.js';

export function writeJson(value: unknown): void {
  for (const piece of jsonPieces(value)) writeOut(piece);
}
