import { expect, test } from 'vitest';
import { FIRST_WINDOW_BYTES, WINDOW_BYTES } from '../../src/contest/io/batches.js';
import { change, envelopes, InputError, milk } from '../../src/index.js';
import { withoutKernel } from '../../src/kernel/kernel.js';
import { thrownBy } from '../support/command.js';
import { seeded } from '../support/random.js';

const clean = '2 3 1\n0 20\n1 1 500\n';
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['one line', '2 3 1 0 20 1 1 500'],
  ['tabs and blank lines', '\n\n 2\t3  1\n\n0\f20\v1 1\n500 \n\n'],
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  ['a BOM', `\ufeff${clean}`],
  ['UTF-16', utf16(clean.replaceAll('\n', '\r\n'))],
  ['big-endian UTF-16', utf16(clean).swap16()],
  ['no-break spaces', clean.replaceAll(' ', '\u00a0')],
  ['narrow no-break spaces in UTF-16', utf16(clean.replaceAll(' ', '\u202f'))],
  ['no-break spaces in Windows-1252', Buffer.from(clean.replaceAll(' ', '\u00a0'), 'latin1')],
  ['leading zeros', `2 3 1 0 ${'0'.repeat(70000)}20 01 1 500`],
  ['an ArrayBuffer', new TextEncoder().encode(clean).buffer],
])('%s reads like clean text', (_name, input) => {
  expect(milk.parse(input)).toEqual({ perDay: 1, fridge: Uint32Array.of(0, 20), shop: Uint32Array.of(1, 1, 500) });
});

test.each([
  [milk, '', 1, 'n', 'an empty input'],
  [milk, '2 1 1\n0 1\n', 2, 's[1]', 'the end of the input'],
  [milk, '1 1 1\n0\n1\n\n7\n', 5, 'after', '"7"'],
  [milk, '1 1 1\n1.5\n1\n', 2, 'f[1]', '"1.5"'],
  [milk, '1 1 1\r0\r12x\r', 3, 's[1]', '"12x"'],
  [milk, '1 1 1\n0\n1\0\n', 3, 's[1]', '"1\\x00"'],
  [milk, '1 1 1\n0\n\x1b[2J\n', 3, 's[1]', '"\\x1b[2J"'],
  [milk, Buffer.from('1 1 1\n0\n\xff\n', 'latin1'), 3, 's[1]', '"\\xff"'],
  [milk, '1 1 1\n-1\n1\n', 2, 'f[1]', '"-1"'],
  [milk, '1 1 0\n0\n1\n', 1, 'k', '"0"'],
  [milk, '1 1 9007199254740993\n0\n1\n', 1, 'k', '"9007199254740993"'],
  [milk, '1 1 1\n0\n1000000000001\n', 3, 's[1]', '"1000000000001"'],
  [milk, '1 1 1\n0\n18446744073709551617\n', 3, 's[1]', '"18446744073709551617"'],
  [milk, '4294967297 1 1\n0\n1\n', 1, 'n', '"4294967297"'],
  [milk, '20000000 20000000 1\n0 1\n', 2, 'f[3]', 'the end of the input'],
  [milk, Buffer.from(clean, 'utf16le'), 1, 'n', 'UTF-16'],
  [change, '2 0\n5 0\n1 1\n', 2, 'c[2]', '"0"'],
  [change, '1 0\n5\n4294967297\n', 3, 'w[1]', '"4294967297"'],
  [envelopes, '5 0 2\n1 1 1 1\n3 2 4 1\n', 3, 't[2]', '"2"'],
  [envelopes, '5 0 2\n1 3 2 1\nx 2 4 1\n', 2, 'd[1]', '"2"'],
  [envelopes, '5 0 1\n1 2 6 1\n', 2, 'd[1]', '"6"'],
  [envelopes, '5 0 2 1 2 3 1\n1 2', 2, 'd[2]', 'the end of the input'],
  [envelopes, '1000000000000 0 1\n1 2 3 1000000001\n', 2, 'w[1]', '"1000000001"'],
  [envelopes, '5 1000000 4001\n', 1, 'k', '"4001"'],
])('bad input names its line, field and cause (%#)', (problem, input, line, field, found) => {
  const error = thrownBy(() => problem.parse(input));
  expect(error).toBeInstanceOf(InputError);
  expect([error.line, error.field.split(' ')[0]]).toEqual([line, field]);
  expect(error.found).toContain(found);
  expect(error.message).toBe(`line ${line}: ${error.field}: expected ${error.expected}, found ${error.found}`);
});

function naiveFridge(input) {
  const [count, , , ...tokens] = input.trim().split(/\s+/);
  const bad = tokens.findIndex((token) => !/^\d+$/.test(token) || Number(token) > 1e12);
  if (bad >= 0 && bad < count) return `f[${bad + 1}]`;
  if (tokens.length < count) return `f[${tokens.length + 1}]`;
  return tokens.length > count ? 'after' : tokens.map(Number).join();
}

function expectNaiveReading(input) {
  const read = () => {
    try {
      return milk.parse(input).fridge.join();
    } catch (error) {
      return error.field.split(' ')[0];
    }
  };
  const expected = naiveFridge(input);
  expect([read(), withoutKernel(read)], input.slice(0, 500)).toEqual([expected, expected]);
}

test('random text reads as it does with a naive scanner', () => {
  const { int, list } = seeded(9);
  const spaces = [' ', ' ', '\n', '\r\n', '\t ', ' '.repeat(70)];
  const oddities = ['\u00a0', 'x', '/', ':', '\0', '\b', '\x0e', '\x1f', '!', '-', 'é', ' ', '9999999999999999'];
  for (let round = 0; round < 1500; round++) {
    const count = round % 100 === 0 ? 30000 : int(0, 60);
    const widest = int(1, 12);
    const numbers = list(count, 1, widest).map((digits) => list(digits, 0, 9).join('') + spaces[int(0, 5)]);
    let body = numbers.join('');
    const at = int(0, body.length);
    if (round % 3 === 0) body = body.slice(0, at) + oddities[int(0, oddities.length - 1)] + body.slice(at);
    expectNaiveReading(`${count} 0 1 ${round % 2 ? body : body.trimEnd()}`);
  }
});

test('a number may straddle or end at the edge of any window', () => {
  for (const edge of [FIRST_WINDOW_BYTES, FIRST_WINDOW_BYTES + WINDOW_BYTES]) {
    for (let start = edge - 14; start <= edge + 1; start++) {
      for (const number of ['7', '12345678', '4199999999', '4294967295', '4294967296', '999999999999']) {
        expectNaiveReading('1 0 1'.padEnd(start) + number);
        expectNaiveReading(`${'2 0 1'.padEnd(start)}${number}\u00a05\n`);
        expectNaiveReading(`${'2 0 1'.padEnd(start)}${number} 5\n`);
      }
    }
  }
});
