// Every way to put a binary search together from its usual parts. Most of them are wrong.

/** What it gives when the counts from 0 to `most` are searched, and those up to `right` pass. NaN if it never ends. */
type Search = (most: number, right: number) => number;

interface State {
  low: number;
  high: number;
  middle: number;
  lastPassed: number;
}

const STARTS = [0, 1].flatMap((low) => [-1, 0, 1].map((beyond) => ({ low, beyond })));
/** It goes on while `high - low` is at least this: `<=`, `<`, or `low + 1 < high`. */
const GAPS = [0, 1, 2];
const STEPS = [Math.floor, Math.ceil].flatMap((round) =>
  [0, 1].flatMap((up) => [0, 1].map((down) => ({ round, up, down }))),
);
const RESULTS: readonly ((end: State) => number)[] = [
  ({ low }) => low,
  ({ low }) => low - 1,
  ({ high }) => high,
  ({ middle }) => middle,
  ({ lastPassed }) => lastPassed,
];
const MOST_TURNS = 40;

const LOOPS = STARTS.flatMap((start) => GAPS.flatMap((gap) => STEPS.map((step) => ({ ...start, gap, ...step }))));

export const BINARY_SEARCHES: readonly Search[] = LOOPS.flatMap(({ low, beyond, gap, round, up, down }) =>
  RESULTS.map(
    (result): Search =>
      (most, right) => {
        const state = { low, high: most + beyond, middle: 0, lastPassed: 0 };
        for (let turn = 0; state.high - state.low >= gap; turn++) {
          if (turn === MOST_TURNS) return Number.NaN;
          state.middle = round((state.low + state.high) / 2);
          if (state.middle <= right) [state.lastPassed, state.low] = [state.middle, state.middle + up];
          else state.high = state.middle - down;
        }
        return result(state);
      },
  ),
);
