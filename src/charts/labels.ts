import { textWidth } from './looks.js';

interface Place {
  readonly left: number;
  readonly right: number;
  readonly y: number;
}

const LINE = 13;

/** Keeps labels inside a chart and off each other. Places are in pixels. */
export class Labels {
  private readonly placed: Place[] = [];

  constructor(
    private readonly left: number,
    private readonly right: number,
  ) {}

  /** Where the middle of a label can go, at `x` or just inside the edge, and at the first free height of `ys`. */
  place(text: string, x: number, ys: readonly number[]): { x: number; y: number } | undefined {
    const half = textWidth(text) / 2;
    const middle = Math.max(this.left + half, Math.min(this.right - half, x));
    const [left, right] = [middle - half - 2, middle + half + 2];
    const y = ys.find(
      (each) =>
        !this.placed.some((other) => other.left < right && left < other.right && Math.abs(other.y - each) < LINE),
    );
    if (y === undefined) return undefined;
    this.placed.push({ left, right, y });
    return { x: middle, y };
  }
}
