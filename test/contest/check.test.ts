import { expect, test } from 'vitest';
import * as daywise from '../../src/index.js';

const { milk, envelopes } = daywise;
const MILK = '1 4 1  0  0 1 1 5';
const CHANGE = '2 150  100 60  3 4';
const THIRTEEN = '1 0 1  1 1 1 13';

test.each([
  ['milk', MILK, '2\n2 4', 'accepted', 'the answer is 2'],
  ['milk', MILK, '2\n4 3', 'accepted', 'the answer is 2'],
  ['milk', MILK, '1\n4', 'wrong-answer', 'legal, but 2 can be bought'],
  ['milk', MILK, '2\n2 3', 'wrong-answer', '3 cartons expire by day 1, but only 2 can be drunk'],
  ['milk', MILK, '2\n4 4', 'wrong-answer', 'bought twice'],
  ['milk', MILK, '2\n4 5', 'wrong-answer', 'the shop has 1 to 4'],
  ['milk', MILK, '-1', 'wrong-answer', 'wastes nothing'],
  ['milk', MILK, '4000000000', 'wrong-answer', 'the count is'],
  ['milk', MILK, '3 2\n4', 'wrong-format', 'the output ends'],
  ['milk', '2 1 1  0 0  5', '-1', 'accepted', '-1'],
  ['milk', '2 1 1  0 0  5', '0', 'wrong-answer', 'the answer is -1'],
  ['change', CHANGE, '0\n1 0\n0 60', 'accepted', '0'],
  ['change', '1 150  100  3', '0\n0 100', 'accepted', '0'],
  ['change', CHANGE, '0\n0 100\n0 60', 'wrong-answer', 'day 2 pays 60 coins, but only 50 are held'],
  ['change', CHANGE, '0\n1 0\n0 59', 'wrong-answer', '60 is owed'],
  ['change', CHANGE, '0\n1 0\n1 0', 'wrong-answer', 'these payments cost 160'],
  ['change', CHANGE, '160\n1 0\n1 0', 'wrong-answer', 'legal, but it costs 160 where 0 is enough'],
  ['change', CHANGE, '0\n1 0\n1 -40', 'wrong-answer', 'negative'],
  ['change', CHANGE, '30000\n10001 0\n0 60', 'wrong-answer', 'at most 1000000'],
  ['envelopes', '1 1 1  1 1 1 13', '13', 'wrong-answer', 'disturbed at 1, the collector gets only 0'],
  ['envelopes', THIRTEEN, '12', 'wrong-answer', 'at least 13'],
  ['envelopes', '1 0 1  1 1 1 x', '13', 'fail', 'the input is bad'],
])('%s %j with %j is %s', (name, input, output, verdict, reason) => {
  expect(daywise[name].check(input, output)).toEqual({ verdict, reason: expect.stringContaining(reason) });
});

test.each(['13\r\n', '\ufeff13', '\t13  \n\n', Buffer.from('\ufeff13\r\n', 'utf16le')])('%j is accepted', (output) => {
  expect(envelopes.check(THIRTEEN, output).verdict).toBe('accepted');
});

test.each([
  ['013', '"013"'],
  ['+13', '"+13"'],
  ['-0', '"-0"'],
  ['13.0', '"13.0"'],
  ['13\0', '"13\\x00"'],
  [Buffer.from([49, 51, 255]), '"13\\xff"'],
  ['\x1b[2J', '"\\x1b[2J"'],
  ['9223372036854775808', '64 bits'],
  ['13\n13', 'the end of the output'],
  ['', 'empty'],
  [Buffer.from('13\r\n', 'utf16le'), 'UTF-16'],
])('%j is wrong format', (output, shown) => {
  expect(envelopes.check(THIRTEEN, output)).toEqual({
    verdict: 'wrong-format',
    reason: expect.stringContaining(shown),
  });
});

test("a wrong jury answer is the judge's fault, whatever the output", () => {
  expect(milk.check(MILK, '2 2 4', '1 4').verdict).toBe('fail');
  expect(milk.check(MILK, '1 4', '1 4').verdict).toBe('fail');
  expect(milk.check(MILK, '2 2 4', '2 3 4').verdict).toBe('accepted');
});
