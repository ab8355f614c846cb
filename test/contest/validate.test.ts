import { expect, test } from 'vitest';
import * as daywise from '../../src/index.js';

test.each([
  ['milk', '1 1 1\r\n0\r\n1\r\n', 1, 'carriage return'],
  ['milk', '\ufeff1 1 1\n0\n1\n', 1, 'byte-order mark'],
  ['milk', '1  1 1\n0\n1\n', 1, 'extra space'],
  ['milk', '1\t1 1\n0\n1\n', 1, 'tab'],
  ['milk', '1 1 1\n0 \n1\n', 2, 'space at the end'],
  ['milk', '1 1 1\n00\n1\n', 2, 'leading zero'],
  ['milk', '1 1 1\n+0\n1\n', 2, 'digits alone'],
  ['milk', '1 1 1\n0\n1', 3, 'newline'],
  ['milk', '1 1 1\n0\n1\n\n', 4, 'after its last line'],
  ['milk', '1 1 1\n0 1\n', 2, 'expected 1 number, found 2'],
  ['milk', '', 1, 'end of the input'],
  ['milk', '1 1 3\n0\n1\n', 1, 'from 1 to 2'],
  ['milk', '1 1 1\n0\n10000001\n', 3, 'from 0 to 10000000'],
  ['change', '1 1000000001\n1\n1\n', 1, 'from 0 to 1000000000'],
  ['change', '1 0\n100001\n1\n', 2, 'from 1 to 100000'],
  ['envelopes', '3 201 1\n1 1 1 1\n', 1, 'from 0 to 200'],
  ['envelopes', '3 0 2\n1 1 1 1\n2 3 2 1\n', 3, 'from 3 to 3'],
])('%s %j is invalid on line %i: %s', (name, input, line, cause) => {
  expect(daywise[name].validate(input)).toEqual({ valid: false, line, reason: expect.stringContaining(cause) });
});

test.each([
  ['milk', '1 1 2\n10000000\n0\n'],
  ['change', '1 1000000000\n100000\n100000\n'],
  ['envelopes', '100000 200 1\n1 100000 100000 1000000000\n'],
])('%s at its limits is valid', (name, input) => {
  expect(daywise[name].validate(input)).toEqual({ valid: true });
});
