import type { Lesson } from '../../contest/problem.js';
import { code } from './plain/code.generated.js';

export const lesson: Lesson = {
  statement:
    'Money comes in coins worth 1 and notes worth 100. You start with m coins and as many notes as you like. On each of n days you must pay a bill c.\n\nIf you hand over more than the bill, the cashier gives change in the fewest notes and coins, and each of those pieces costs you w, which depends on the day. You can spend the coins that you get back on later days. Pay every bill so that the change costs least in all.',
  inputFormat:
    'The first line has n and m. The second has the n bills c. The third has the n costs w of a piece of change.',
  outputFormat:
    'Print the least total cost. Then print a line for each day, with the number of notes and the number of coins that you hand over. A payment must cover the bill, use only coins that you hold on that day, and be worth at most 1,000,000. Every cheapest plan is accepted.',
  limits: 'n is from 1 to 100,000. m is from 0 to 1,000,000,000. Each c and w is from 1 to 100,000.',
  hints: [
    'Notes never run out, so only r = c mod 100 matters. Of all the ways to pay one bill, only two are ever worth using. Which?',
    'Either pay exactly, with r coins, or hand over one more note and no coins, at a cost of (100 - r) * w. How many more coins do you hold after the second than after the first? Does that depend on the day?',
    'Breaking a note always leaves 100 coins more than paying exactly, so the days differ only in cost. Pay exactly for as long as you can. When the coins run out, you may change your mind about any day so far.',
    'Go through the days, paying exactly, and push the cost of breaking a note on each onto a min-heap, unless r = 0. When the coins fall below 0, pop the cheapest day, which may be today, break a note there and add 100 coins. That is O(n log n), and the total needs 64 bits.',
  ],
  code,
};
