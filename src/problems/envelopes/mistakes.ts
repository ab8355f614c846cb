// Small models of the ways in which solvers of envelopes go wrong.
import { type Case, everyNth, type Mistakes, model, OVERFLOWS_TOTAL, pattern } from '../../contest/judging/mistake.js';
import { list } from '../../contest/judging/random.js';
import { repaired } from './cases.js';
import type { Envelopes } from './input.js';

/** In the statement's letters. */
interface Envelope {
  readonly s: number;
  readonly t: number;
  readonly d: number;
  readonly w: number;
}

/** The collector's choice, by moment. */
type Picks = readonly (Envelope | undefined)[];
type Answer = (instance: Envelopes, right: number) => number | undefined;

const NEVER = Number.POSITIVE_INFINITY;

/** The steps of the usual solution, each of which can be got wrong. */
const RIGHT = {
  /** Below 0 if the collector prefers `a`. */
  prefer: (a: Envelope, b: Envelope): number => b.w - a.w || b.d - a.d,
  /** What is left of the open envelopes, best first, at this moment. */
  stillOpen: (open: Envelope[], now: number): Envelope[] => open.filter(({ t }) => t >= now),
  opensAt: ({ s }: Envelope): number => s,
  freeAt: ({ d }: Envelope, _now: number): number => d + 1,
  /** What the table gives for a cell that is read before it is written. */
  unwritten: NEVER,
  afterDisturbance: (_pick: Envelope, now: number): number => now + 1,
  /** The moments that the table leaves out, at each end. */
  skipsFirst: 0,
  skipsLast: 0,
  /** A table that is filled forwards has its answer in one row, and loses what jumps over that. */
  losesOvershoot: false,
  choose: Math.min as (taking: number, disturbing: number) => number,
  ending: (_budgetLeft: number): number => 0,
  mayDisturbIdle: true,
  idleCosts: 0,
};
type Steps = typeof RIGHT;

function picksOf({ moments, opens, closes, busyUntil, coins }: Envelopes, steps: Steps): Picks {
  const all = Array.from(opens, (s, i) => ({ s, t: closes[i], d: busyUntil[i], w: coins[i] }));
  let open: Envelope[] = [];
  return Array.from({ length: moments + 1 }, (_, now) => {
    open = steps.stillOpen([...open, ...all.filter((each) => steps.opensAt(each) === now)].sort(steps.prefer), now);
    return open[0];
  });
}

const table =
  (wrong: Partial<Steps>): ((instance: Envelopes) => number) =>
  (instance) => {
    const steps = { ...RIGHT, ...wrong };
    const picks = picksOf(instance, steps);
    const [first, last] = [1 + steps.skipsFirst, instance.moments - steps.skipsLast];
    const least: number[][] = [];
    const at = (time: number, left: number): number => {
      if (left < 0 || (steps.losesOvershoot && time > last + 1)) return NEVER;
      return time > last ? steps.ending(left) : (least[time]?.[left] ?? steps.unwritten);
    };
    for (let now = last; now >= first; now--) {
      const pick = picks[now];
      least[now] = Array.from({ length: instance.budget + 1 }, (_, left) => {
        if (!pick)
          return Math.min(
            at(now + 1, Math.max(0, left - steps.idleCosts)),
            steps.mayDisturbIdle ? at(now + 1, left - 1) : NEVER,
          );
        const taking = pick.w + at(steps.freeAt(pick, now), left);
        return left === 0 ? taking : steps.choose(taking, at(steps.afterDisturbance(pick, now), left - 1));
      });
    }
    return at(first, instance.budget);
  };

/** No answer where it depends on the order of envelopes that the wrong rule holds equal. */
const preferring =
  (prefer: Steps['prefer']): Answer =>
  (instance) => {
    const [one, other] = [1, -1].map((sign) =>
      table({ prefer: (a, b) => prefer(a, b) || sign * RIGHT.prefer(a, b) })(instance),
    );
    return one === other ? one : undefined;
  };

const withBudget =
  (budget: (given: number) => number): Answer =>
  (instance) => {
    const changed = budget(instance.budget);
    return changed < 0 ? undefined : table({})({ ...instance, budget: changed });
  };

/** The moments at which the collector takes something, with these disturbed. */
function takes(picks: Picks, isDisturbed: (now: number) => boolean): { now: number; w: number }[] {
  const taken: { now: number; w: number }[] = [];
  for (let now = 1; now < picks.length; now++) {
    const pick = picks[now];
    if (!pick || isDisturbed(now)) continue;
    taken.push({ now, w: pick.w });
    now = pick.d;
  }
  return taken;
}

const totalOf = (taken: readonly { w: number }[]): number => taken.reduce((sum, { w }) => sum + w, 0);
const richestFirst = (a: { w: number }, b: { w: number }): number => b.w - a.w;
const undisturbed = (instance: Envelopes): { w: number }[] => takes(picksOf(instance, RIGHT), () => false);

function blocksFirstChances(instance: Envelopes): number {
  let left = instance.budget;
  return totalOf(takes(picksOf(instance, RIGHT), () => left-- > 0));
}

/** The total after each disturbance, from none. */
function blockingRichestTakes(instance: Envelopes): number[] {
  const picks = picksOf(instance, RIGHT);
  const disturbed = new Set<number>();
  return Array.from({ length: instance.budget + 1 }, () => {
    const taken = takes(picks, (now) => disturbed.has(now)).sort(richestFirst);
    disturbed.add(taken[0]?.now);
    return totalOf(taken);
  });
}

function blocksRichestMoments(instance: Envelopes): number {
  const picks = picksOf(instance, RIGHT);
  const moments = picks.flatMap((pick, now) => (pick ? [{ now, w: pick.w }] : [])).sort(richestFirst);
  const disturbed = new Set(moments.slice(0, instance.budget).map(({ now }) => now));
  return totalOf(takes(picks, (now) => disturbed.has(now)));
}

const isTwin = (a: Envelope, b: Envelope): boolean => a.w === b.w && a.d === b.d;
const spentOnly = (left: number): number => (left === 0 ? 0 : NEVER);
const byWealthThen = (tieBreak: Steps['prefer']): Answer => preferring((a, b) => b.w - a.w || tieBreak(a, b));
const WRONG_TIE = 'does not break a tie in w by the larger d';

const answers: Readonly<Record<string, readonly Answer[]>> = {
  [WRONG_TIE]: [
    byWealthThen((a, b) => a.d - b.d),
    ...[1, -1].flatMap((sign) => [
      byWealthThen((a, b) => sign * (a.t - b.t)),
      byWealthThen((a, b) => sign * (a.s - b.s)),
    ]),
  ],
  'compares d before w when the collector chooses': [preferring((a, b) => b.d - a.d || b.w - a.w)],
  'has the collector take the poorest envelope, not the richest': [preferring((a, b) => a.w - b.w)],
  'removes all envelopes with the same w and d when one of them closes, as a set or erase(value) does': [
    table({
      stillOpen: (open, now) => open.filter((each) => !open.some((other) => other.t < now && isTwin(each, other))),
    }),
    table({
      stillOpen: (open, now) =>
        open.filter((each) => !open.some((other) => other.t < now && each.s < now && isTwin(each, other))),
    }),
  ],
  'closes an envelope one moment early: it can still be taken at t': [
    table({ stillOpen: (open, now) => open.filter(({ t }) => t > now) }),
    table({ stillOpen: (open, now) => open.filter(({ s, t }) => t > now || s === now) }),
  ],
  'closes an envelope one moment late, after t + 1': [0, NEVER].flatMap((unwritten) =>
    [RIGHT.freeAt, ({ d }: Envelope, now: number) => Math.max(d, now) + 1].map((freeAt) =>
      table({ stillOpen: (open, now) => RIGHT.stillOpen(open, now - 1), unwritten, freeAt }),
    ),
  ),
  'keeps an envelope open until d, not t': [table({ stillOpen: (open, now) => open.filter(({ d }) => d >= now) })],
  'offers an envelope only at s, not until t': [table({ stillOpen: (open, now) => open.filter(({ s }) => s === now) })],
  'never removes an envelope that has closed': [0, NEVER].map((unwritten) =>
    table({ stillOpen: (open) => open, unwritten }),
  ),
  'removes only one closed envelope from its heap at a time (if in place of while)': [0, NEVER].map((unwritten) =>
    table({ stillOpen: (open, now) => open.slice(open[0]?.t < now ? 1 : 0), unwritten }),
  ),
  'opens an envelope one moment late: it can be taken at s': [table({ opensAt: ({ s }) => s + 1 })],
  'opens an envelope one moment early, before s': [table({ opensAt: ({ s }) => s - 1 })],
  'frees the collector at d, not at d + 1': [
    table({ freeAt: ({ d }, now) => Math.max(d, now + 1) }),
    ...[0, NEVER].map((unwritten) => table({ freeAt: ({ d }) => d, unwritten })),
  ],
  'frees the collector one moment late, at d + 2': [
    table({ freeAt: ({ d }) => d + 2 }),
    table({ freeAt: ({ d }) => d + 2, losesOvershoot: true }),
  ],
  'frees the collector after t, not after d': [table({ freeAt: ({ t }) => t + 1 })],
  'ignores d, and frees the collector at the next moment': [table({ freeAt: (_, now) => now + 1 })],
  'leaves out the last moment, n': [table({ skipsLast: 1 }), table({ skipsLast: 1, losesOvershoot: true })],
  'leaves out the first moment': [table({ skipsFirst: 1 })],
  'allows one disturbance too few': [withBudget((m) => m - 1)],
  'allows one disturbance too many': [withBudget((m) => m + 1)],
  'never uses a disturbance': [withBudget(() => 0)],
  'requires exactly m disturbances, where fewer are allowed': [true, false].map((mayDisturbIdle) =>
    table({ ending: spentOnly, mayDisturbIdle }),
  ),
  'spends a disturbance on each moment when no envelope is open': [table({ idleCosts: 1 })],
  'lets one disturbance remove an envelope for good, where it blocks only one moment': [
    table({ afterDisturbance: ({ d }) => d + 1 }),
    table({ afterDisturbance: ({ t }) => t + 1 }),
  ],
  'looks for the largest total, not the least': [table({ choose: Math.max })],
  'disturbs greedily at the first chances, instead of trying both choices at each moment': [blocksFirstChances],
  'greedily blocks the richest envelopes, instead of trying both choices at each moment': [
    (instance) => blockingRichestTakes(instance)[instance.budget],
    (instance) => Math.min(...blockingRichestTakes(instance)),
    blocksRichestMoments,
    (instance) => totalOf(undisturbed(instance).sort(richestFirst).slice(instance.budget)),
  ],
};

/** Whether the collector's choice, at some moment, is decided by d. */
function hasTie({ instance }: Case<Envelopes>): boolean {
  const [larger, smaller] = [1, -1].map((sign) =>
    picksOf(instance, { ...RIGHT, prefer: (a, b) => b.w - a.w || sign * (b.d - a.d) }),
  );
  return larger.some((pick, now) => pick?.d !== smaller[now]?.d);
}

/** The least of the usual values for "infinity" in 32 bits. */
const USUAL_INFINITY = 1e9;
const holdsLargeTotals = ({ instance }: Case<Envelopes>): boolean =>
  Array.from(instance.coins).reduce((sum, w) => sum + w, 0) >= USUAL_INFINITY;

export const mistakes: Mistakes<Envelopes> = {
  known: [
    ...Object.entries(answers).flatMap(([does, variants]) => variants.map((answer) => model(does, answer))),
    pattern(
      'range',
      'mishandles m = 0, when no disturbance is allowed',
      () => true,
      ({ instance }) => instance.budget === 0,
    ),
    pattern('range', WRONG_TIE, ({ printed }) => printed.length === 1, hasTie),
    {
      ...pattern(
        'range',
        `${OVERFLOWS_TOTAL}, or has an "infinity" of that size`,
        ({ printed: [total] }) => total >= -(2 ** 31) && total < 2 ** 32,
        holdsLargeTotals,
      ),
      anySize: true,
    },
  ],
  quantities: [
    { name: 'k, the number of envelopes,', table: 0 },
    { name: 'n, the number of moments,', scalar: 0 },
    { name: 'm, the number of disturbances,', scalar: 1 },
  ],
  probe(random) {
    const [n, k] = [random.int(3, 16), random.int(2, 12)];
    const [least, most] = random.pick([
      [1, 2],
      [5, 7],
      [1, 50],
      [1, 50],
      [9e8, 1e9],
    ]);
    const opens = list(k, () => random.int(1, n));
    const closes = opens.map((s) => s + random.int(0, 3));
    const busyUntil = closes.map((t) => t + random.int(0, 2));
    return repaired(n, random.int(0, 3), [opens, closes, busyUntil, list(k, () => random.int(least, most))]);
  },
  isSmall: ({ moments, budget, coins }) => moments * (budget + coins.length) <= 50_000,
  thinned({ moments, budget, opens, closes, busyUntil, coins }, by) {
    const [s, t, d] = [opens, closes, busyUntil].map((times) =>
      everyNth(times, by).map((time) => Math.ceil(time / by)),
    );
    return repaired(Math.ceil(moments / by), budget, [s, t, d, everyNth(coins, by)]);
  },
};
