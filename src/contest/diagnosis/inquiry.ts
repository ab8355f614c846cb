import { type ProgramUnderTest, type Trial, tryOn } from '../runner/trial.js';

export interface Diagnosis {
  /** Completes "your program …". */
  readonly mistake: string;
  readonly evidence: string;
}

/** The runs that go into explaining one failure, and the time that is left for them. */
export class Inquiry {
  private deadline: number;

  constructor(
    readonly tested: ProgramUnderTest,
    readonly failure: Trial,
    seconds: number,
  ) {
    this.deadline = performance.now() + 1000 * seconds;
  }

  get hasTime(): boolean {
    return performance.now() < this.deadline;
  }

  /** The clock stands still for this work. */
  async untimed<Result>(work: () => Promise<Result>): Promise<Result> {
    const began = performance.now();
    const result = await work();
    this.deadline += performance.now() - began;
    return result;
  }

  run(instance: unknown): Promise<Trial> {
    return tryOn(this.tested, instance);
  }
}
