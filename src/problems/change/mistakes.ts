// Small models of the ways in which solvers of change go wrong.
import TinyQueue from 'tinyqueue';
import {
  type Case,
  everyNth,
  type Mistakes,
  misprint,
  model,
  type Outcome,
  pattern,
} from '../../contest/judging/mistake.js';
import { list } from '../../contest/judging/random.js';
import { type Change, CONTEST_NOTE as NOTE } from './input.js';

interface Day {
  readonly index: number;
  readonly bill: number;
  /** What the bill leaves below a note. */
  readonly rest: number;
  readonly weight: number;
}

type Answer = (instance: Change, right: number) => number | undefined;

const daysOf = ({ bills, weights }: Change): Day[] =>
  Array.from(bills, (bill, index) => ({ index, bill, rest: bill % NOTE, weight: weights[index] }));
const trueCost = ({ rest, weight }: Day): number => ((NOTE - rest) % NOTE) * weight;

/** The steps of the usual solution, each of which can be got wrong. */
const RIGHT = {
  cost: trueCost,
  rank: trueCost,
  mayBreak: ({ rest }: Day): boolean => rest > 0,
  isShort: (held: number): boolean => held < 0,
  /** The coins gained by breaking a note on `day`, when they ran out `today`. */
  credit: (_day: Day, _today: Day): number => NOTE,
  offersToday: true,
  removesChosen: true,
  forgetsOnBreaking: false,
};
type Steps = typeof RIGHT;

function greedyTotal(instance: Change, steps: Steps, tieBreak: (a: Day, b: Day) => number): number {
  const empty = (): TinyQueue<Day> => new TinyQueue<Day>([], (a, b) => steps.rank(a) - steps.rank(b) || tieBreak(a, b));
  let [held, total, unbroken] = [instance.coins, 0, empty()];
  for (const today of daysOf(instance)) {
    if (!steps.mayBreak(today)) continue;
    if (steps.offersToday) unbroken.push(today);
    held -= today.rest;
    let chosen: Day | undefined;
    while (steps.isShort(held) && (chosen === undefined || unbroken.length > 0)) {
      chosen = (steps.removesChosen ? unbroken.pop() : unbroken.peek()) ?? today;
      held += steps.credit(chosen, today);
      total += steps.cost(chosen);
      if (steps.forgetsOnBreaking) unbroken = empty();
    }
    if (!steps.offersToday && chosen !== today) unbroken.push(today);
  }
  return total;
}

const TIE_BREAKS: readonly ((a: Day, b: Day) => number)[] = [
  (a, b) => a.index - b.index,
  (a, b) => b.index - a.index,
  (a, b) => trueCost(a) - trueCost(b),
  (a, b) => trueCost(b) - trueCost(a),
];

/** No answer where it depends on how ties are broken. */
const greedy =
  (wrong: Partial<Steps>): Answer =>
  (instance) => {
    const totals = new Set(TIE_BREAKS.map((tieBreak) => greedyTotal(instance, { ...RIGHT, ...wrong }, tieBreak)));
    return totals.size === 1 ? [...totals][0] : undefined;
  };

/** A wrong formula for a day's cost may be used to choose, to add up, or for both. */
const costing = (cost: Steps['cost']): Answer[] => [
  greedy({ rank: cost }),
  greedy({ cost }),
  greedy({ rank: cost, cost }),
];

/** Breaks the cheapest days of the whole period, as many as the coins lack in all. */
function oneBudget(instance: Change): number {
  const days = daysOf(instance).filter(RIGHT.mayBreak);
  const lacking = days.reduce((sum, { rest }) => sum + rest, -instance.coins);
  const costs = days.map(trueCost).sort((a, b) => a - b);
  return costs.slice(0, Math.max(0, Math.ceil(lacking / NOTE))).reduce((sum, cost) => sum + cost, 0);
}

const wholeNoteBack = ({ rest, weight }: Day): number => (NOTE - rest) * weight;
const latest = ({ index }: Day): number => -index;

const answers: Readonly<Record<string, readonly Answer[]>> = {
  'uses one coin budget for the whole period, and so spends coins before it has them': [oneBudget],
  'treats a bill that is a multiple of 100 as a day that can give coins': [
    greedy({ mayBreak: () => true }),
    greedy({ mayBreak: () => true, rank: wholeNoteBack, cost: wholeNoteBack }),
  ],
  'ranks or charges days by w alone, not by w × (100 − c mod 100)': costing(({ weight }) => weight),
  'leaves w out when it ranks or charges days': costing(({ rest }) => NOTE - rest),
  'takes the change to be c mod 100 coins, not 100 − c mod 100': costing(({ rest, weight }) => rest * weight),
  'takes the change from the whole bill, 100 − c, without mod 100': costing(
    ({ bill, weight }) => (NOTE - bill) * weight,
  ),
  'counts one coin of change too few': costing(({ rest, weight }) => (NOTE - 1 - rest) * weight),
  'counts one coin of change too many': costing(({ rest, weight }) => (NOTE + 1 - rest) * weight),
  'adds w to the number of coins, instead of multiplying': costing(({ rest, weight }) => NOTE - rest + weight),
  'breaks a note on the dearest day, not the cheapest: its heap is upside down': [
    greedy({ rank: (day) => -trueCost(day) }),
  ],
  'breaks a note only on the day when coins run out, and never revises an earlier day': [greedy({ rank: latest })],
  'breaks a note on the earliest day, not the cheapest': [greedy({ rank: ({ index }) => index })],
  'leaves today out when it chooses the day on which to break a note': [greedy({ offersToday: false })],
  'can choose the same day twice: it never removes the chosen day': [greedy({ removesChosen: false })],
  'remembers only the cheapest day since the last break, and forgets the others': [greedy({ forgetsOnBreaking: true })],
  'credits a revised day with less than 100 coins: it gains the change and also keeps the coins it had paid': [
    greedy({ credit: (day) => NOTE - day.rest }),
    greedy({ credit: (day, today) => (day === today ? NOTE : NOTE - day.rest) }),
    greedy({ credit: (_, today) => NOTE - today.rest }),
    greedy({ credit: (day, today) => NOTE - day.rest + today.rest }),
    greedy({ credit: () => NOTE - 1 }),
  ],
  "does not take today's coins out of the purse when it breaks a note": [
    greedy({ credit: (_, today) => NOTE + today.rest }),
  ],
  'never adds the change to its coins': [greedy({ credit: (_, today) => today.rest })],
  'breaks a note when the coins are exactly enough (<= in place of <)': [greedy({ isShort: (held) => held <= 0 })],
  'ignores the m coins held at the start': [(instance, right) => greedy({})({ ...instance, coins: 0 }, right)],
  'always pays with notes alone': [(instance) => daysOf(instance).reduce((sum, day) => sum + trueCost(day), 0)],
};

/** Rewrites each day's payment. */
const repaid =
  (payment: (notes: number, coins: number, bill: number) => number[]) =>
  ({ printed, instance: { bills } }: Outcome<Change>): number[] => [
    printed[0],
    ...Array.from(bills).flatMap((bill, day) => payment(printed[2 * day + 1], printed[2 * day + 2], bill)),
    ...printed.slice(2 * bills.length + 1),
  ];

const hasRoundBill = ({ instance }: Case<Change>): boolean => instance.bills.some((bill) => bill % NOTE === 0);
const isWhole = ({ printed, right }: Outcome<Change>): boolean =>
  printed.length === right.length && printed.every(Number.isInteger);

export const mistakes: Mistakes<Change> = {
  known: [
    ...Object.entries(answers).flatMap(([does, variants]) => variants.map((answer) => model(does, answer))),
    misprint(
      'prints coins before notes',
      repaid((notes, coins) => [coins, notes]),
    ),
    misprint(
      'prints the value of the notes, not their number',
      repaid((notes, coins) => [notes / NOTE, coins]),
    ),
    misprint(
      'forgets the extra note on a day when it pays no coins',
      repaid((notes, coins, bill) => [coins === 0 && bill % NOTE > 0 ? notes + 1 : notes, coins]),
      ({ right }) => right[0] > 0,
    ),
    misprint(
      'still hands over coins on a day when it pays an extra note',
      repaid((notes, coins, bill) => [notes, notes * NOTE > bill ? coins - (bill % NOTE) : coins]),
      ({ right }) => right[0] > 0,
    ),
    misprint(
      'pays an extra note for a bill that is a multiple of 100',
      repaid((notes, coins, bill) => [bill % NOTE === 0 ? notes - 1 : notes, coins]),
      hasRoundBill,
    ),
    misprint(
      "leaves the bill's whole notes out of each payment",
      repaid((notes, coins, bill) => [notes + Math.floor(bill / NOTE), coins]),
    ),
    misprint('prints the total after the payments', ({ printed }) => [...printed.slice(-1), ...printed.slice(0, -1)]),
    misprint('leaves out the total', ({ printed, right }) => [right[0], ...printed]),
    misprint('prints the total but not the payments', ({ printed, right }) =>
      printed.length === 1 && printed[0] === right[0] ? right : [],
    ),
    pattern(
      'symptom',
      'finds the right total, but prints payments that do not match it',
      (outcome) => isWhole(outcome) && outcome.printed[0] === outcome.right[0],
    ),
    pattern('symptom', 'finds the best payments, but adds up their total wrongly', ({ printed, right, accepts }) =>
      accepts([right[0], ...printed.slice(1)]),
    ),
    pattern('range', 'mishandles a bill that is a multiple of 100', () => true, hasRoundBill),
  ],
  quantities: [
    { name: 'n, the number of days,', table: 0 },
    { name: 'm, the number of coins,', scalar: 0 },
    { name: 'a bill c', table: 0, column: 0 },
    { name: 'a cost w', table: 0, column: 1 },
  ],
  probe(random) {
    const [n, step] = [random.int(2, 10), random.pick([1, 1, 10, 25])];
    const bills = list(n, () => step * random.int(1, 400 / step));
    return { coins: step * random.int(0, 150 / step), bills, weights: list(n, () => random.int(1, 60)), note: NOTE };
  },
  isSmall: ({ bills }) => bills.length <= 5000,
  thinned: ({ coins, bills, weights }, by) => ({
    coins: Math.floor(coins / by),
    bills: everyNth(bills, by),
    weights: everyNth(weights, by),
    note: NOTE,
  }),
};
