import { expect, test } from 'vitest';
import * as daywise from '../../src/index.js';
import { lines, text } from '../support/command.js';

test.each([
  ['milk', 'searching the soonest-expiring shop cartons', '1 2 1 / 0 / 0 1', 1],
  ['milk', '-1 because one date holds more than k', '2 1 1 / 1 1 / 0', 0],
  ['milk', 'shop cartons take days that the fridge needs', '3 2 1 / 2 2 2 / 0 1', 0],
  ['milk', 'day 0 not counted', '1 1 1 / 0 / 1', 1],
  ['milk', 'only a later prefix overflows', '4 1 1 / 0 1 2 2 / 9', -1],
  ['milk', 'numbers sorted as text', '4 1 1 / 10 100 2 0 / 1', 1],
  ['change', 'one coin budget for the whole period', '2 0 / 50 50 / 100 1', 5000],
  ['change', 'a multiple of 100 as a source of coins', '2 0 / 100 50 / 1 100', 5000],
  ['change', 'days ranked by w alone', '2 1 / 1 99 / 1 2', 2],
  ['change', 'an earlier day never revised', '2 50 / 50 50 / 1 100', 50],
  ['change', 'today left out of the choice', '2 50 / 50 50 / 100 1', 50],
  ['change', 'a revised day credited with less than 100', '3 99 / 99 50 50 / 1 100 100', 1],
  ['envelopes', 'ties broken by the smaller d', '3 0 3 / 1 1 1 5 / 1 1 3 5 / 2 2 2 7', 5],
  ['envelopes', 'equal pairs removed together', '3 1 2 / 1 1 3 5 / 1 3 3 5', 5],
  ['envelopes', 'exactly m disturbances required', '1 200 1 / 1 1 1 5', 0],
  ['envelopes', 'free again at d', '2 0 2 / 1 1 2 5 / 2 2 2 7', 5],
  ['envelopes', 'the richest envelope blocked first', '3 1 3 / 1 1 1 4 / 2 2 3 5 / 3 3 3 9', 5],
])('%s avoids: %s', (name, _mistake, input, right) => {
  const problem = daywise[name];
  expect(text(problem.format(problem.solve(problem.parse(lines(input))))).split('\n')[0]).toBe(String(right));
});
