import { toUtf8 } from '../contest/io/tokens.js';

const START_BYTES = 600;

export const decoded = (bytes: Uint8Array): string => new TextDecoder().decode(toUtf8(bytes)).replace(/\r\n?/g, '\n');

/** The start of a long text, cut between two numbers. */
export const startOf = (bytes: Uint8Array): string =>
  `${decoded(bytes.subarray(0, START_BYTES)).replace(/(\s)\S*$/, '$1')}…`;
