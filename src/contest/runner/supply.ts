// Where the judging loop gets its tests. However one is come by, it has the same bytes.
import { availableParallelism } from 'node:os';
import { inputText } from '../judging/generate.js';
import type { SuiteTest } from '../judging/suite.js';
import type { Problem } from '../problem.js';
import { MakerThread, type ReadyTest } from './maker-thread.js';
import { Shelf } from './shelf.js';

/** How many large tests may wait in memory for their turn. */
const MOST_AHEAD = 2;

const isLarge = ({ recipe }: SuiteTest): boolean => recipe?.size.exact === true;

/** Large built-in tests are made ahead on another core, if there is one, and can be kept for the next program. */
export class Supply {
  private readonly ahead = new Map<SuiteTest, Promise<ReadyTest | undefined>>();
  private readonly hasSpareCore = availableParallelism() > 1;
  private readonly shelf?: Shelf<SuiteTest, ReadyTest>;
  private readonly large: readonly SuiteTest[];
  private maker?: MakerThread;

  constructor(
    private readonly problem: Problem,
    readonly tests: readonly SuiteTest[],
    { isReused = false } = {},
  ) {
    this.large = tests.filter(isLarge);
    if (isReused) this.shelf = new Shelf();
  }

  async take(test: SuiteTest): Promise<ReadyTest> {
    const kept = this.shelf?.get(test);
    if (kept) return kept;
    const ready = (await this.ahead.get(test)) ?? this.makeHere(test);
    this.ahead.delete(test);
    if (isLarge(test)) this.shelf?.put(test, ready);
    return ready;
  }

  /** Starts on the next large tests from this index on. */
  workAhead(from: number): void {
    if (!this.hasSpareCore) return;
    for (const test of this.large) {
      if (this.ahead.size === MOST_AHEAD) return;
      if (!test.recipe || this.tests.indexOf(test) < from || this.ahead.has(test) || this.shelf?.has(test)) continue;
      this.maker ??= new MakerThread(this.problem);
      this.ahead.set(test, this.maker.make(test.recipe));
    }
  }

  /** Waits until nothing is being made. */
  async rest(): Promise<void> {
    await Promise.all(this.ahead.values());
  }

  private makeHere(test: SuiteTest): ReadyTest {
    const instance = test.instance();
    return { instance, input: inputText(this.problem.contest.layout, instance) };
  }
}
