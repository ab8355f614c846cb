/** An item's use over time, in grains. Today is day 0. The engine knows use through this alone. */
export interface Demand {
  /** Nothing is ever used. Any other demand grows without end. */
  readonly isZero: boolean;
  /** How much is used from today until just before `day`. */
  usedBefore(day: number): bigint;
  /** The day whose use takes the total past `used`. */
  dayOf(used: bigint): number;
}

export function steadyDemand(perDay: bigint): Demand {
  return {
    isZero: perDay === 0n,
    usedBefore: (day) => (day === 0 ? 0n : BigInt(day) * perDay),
    dayOf: (used) => (perDay === 0n ? Number.POSITIVE_INFINITY : Number(used / perDay)),
  };
}
