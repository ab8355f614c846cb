import { type ProgramUnderTest, type Trial, tryOn } from '../runner/trial.js';

export interface Diagnosis {
  /** Completes "your program …". */
  readonly mistake: string;
  readonly evidence: string;
}

/** A slow start or a busy machine gets this many runs, within twice the time. */
const FEWEST_RUNS = 30;

/** The runs that go into explaining one failure, and the time that is left for them. */
export class Inquiry {
  private deadline: number;
  private runs = 0;

  constructor(
    readonly tested: ProgramUnderTest,
    readonly failure: Trial,
    private readonly seconds: number,
  ) {
    this.deadline = performance.now() + 1000 * seconds;
  }

  get hasTime(): boolean {
    return performance.now() < this.deadline + (this.runs < FEWEST_RUNS ? 1000 * this.seconds : 0);
  }

  /** The clock stands still for this work. */
  async untimed<Result>(work: () => Promise<Result>): Promise<Result> {
    const began = performance.now();
    const result = await work();
    this.deadline += performance.now() - began;
    return result;
  }

  run(instance: unknown): Promise<Trial> {
    this.runs++;
    return tryOn(this.tested, instance);
  }
}
