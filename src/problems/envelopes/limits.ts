import { type Field, field } from '../../contest/io/field.js';

export interface Limits {
  readonly moments: number;
  readonly budget: number;
  readonly fewestEnvelopes: number;
  readonly envelopes: number;
  readonly coins: number;
}

export const limits: Limits = { moments: 1e12, budget: 1e6, fewestEnvelopes: 0, envelopes: 2e6, coins: 1e9 };

export const contestLimits: Limits = { moments: 1e5, budget: 200, fewestEnvelopes: 1, envelopes: 1e5, coins: 1e9 };

/** The most that envelopes × budget may be, since time grows with it. */
const MAX_WORK = 4e9;
/** The most table cells that are held at once: 1 GiB. */
export const MAX_CELLS = 2 ** 27;

export const fields = {
  moments: (within: Limits): Field => field('n', 'moments', 1, within.moments),
  budget: (within: Limits): Field => field('m', 'disturbances', 0, within.budget),
  count(within: Limits, budget: number): Field {
    const most = Math.min(within.envelopes, Math.floor(MAX_WORK / budget));
    const meaning = most < within.envelopes ? `envelopes; k × m is at most ${MAX_WORK}` : 'envelopes';
    return field('k', meaning, within.fewestEnvelopes, most);
  },
  /** The four numbers of an envelope, given its own s and t. */
  envelope: (within: Limits, moments: number, opens: number, closes: number): Field[] => [
    field('s', 'first moment', 1, moments),
    field('t', 'last moment, from s to n', opens, moments),
    field('d', 'busy until, from t to n', closes, moments),
    field('w', 'coins', 1, within.coins),
  ],
};
