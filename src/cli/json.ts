import { emitJson } from '../base/json-writer.js';
import { writeOut } from './output.js';

export const writeJson = (value: unknown): void => emitJson(value, writeOut);
