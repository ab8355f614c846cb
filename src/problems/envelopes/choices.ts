/** One bit for each stop and budget: whether the opponent does better by blocking there. */
export class Choices {
  private readonly bits: Uint8Array;
  private readonly bytesPerStop: number;

  constructor(stops: number, budget: number) {
    this.bytesPerStop = (budget >> 3) + 1;
    this.bits = new Uint8Array(stops * this.bytesPerStop);
  }

  block(stop: number, left: number): void {
    this.bits[stop * this.bytesPerStop + (left >> 3)] |= 1 << (left & 7);
  }

  blocks(stop: number, left: number): boolean {
    return (this.bits[stop * this.bytesPerStop + (left >> 3)] & (1 << (left & 7))) !== 0;
  }
}
