// Places the stores' surplus where it will be used. O((lots + lines) log) for one pack size.
//
// A receiver's limits are nested: by each day, what it is sent and expires by then must fit its room through that day.
// So the room that a pack takes would also have served any pack that expires later, and placing the soonest expiry
// first, wherever it fits, moves the most. That leaves the choice of receiver free: it is the one that runs out first.
import TinyQueue from 'tinyqueue';
import { firstWhere } from '../../base/search.js';
import { least, roundDown } from '../model/amounts.js';
import type { Demand } from '../model/demand.js';
import { roomBefore } from './room.js';
import { firstUnmet, type Span, type Supply } from './simulate.js';

/** The part of a lot that its store would waste. `from` is that store's place, and `lot` the lot's place in it. */
export interface Surplus {
  readonly from: number;
  readonly lot: number;
  readonly until: number;
  readonly amount: bigint;
  readonly pack: bigint;
}

export interface Move {
  readonly from: number;
  readonly lot: number;
  readonly to: number;
  readonly amount: bigint;
}

interface Store {
  readonly own: readonly Supply[];
  readonly spans: readonly Span[];
  readonly demand: Demand;
}

interface Receiver {
  readonly store: number;
  room(until: number): bigint;
  taken: bigint;
  runsOut: number;
  /** The first surplus that it has room for. */
  opensAt: number;
}

/** How many receivers that run out on the same day are compared, to find one that takes a lot in a single line. */
const MOST_COMPARED = 32;

export function chooseTransfers(all: readonly Surplus[], stores: readonly Store[], delivery: number): Move[] {
  const surplus = all
    .filter(({ amount, pack }) => amount >= pack)
    .sort((a, b) => a.until - b.until || Number(b.pack - a.pack) || Number(b.amount - a.amount));
  if (surplus.length === 0) return [];
  const smallestPack = surplus.map(({ pack }) => pack).reduce(least);
  const waiting = new TinyQueue<Receiver>([], (a, b) => a.opensAt - b.opensAt);
  const open = new TinyQueue<Receiver>([], (a, b) => a.runsOut - b.runsOut || a.store - b.store);
  const firstLack = stores.map(({ spans }) => firstUnmet(spans));
  const enqueue = (receiver: Receiver): void => {
    const { store, room, taken } = receiver;
    receiver.runsOut = Math.min(Number.MAX_VALUE, stores[store].demand.dayOf(firstLack[store] + taken));
    const needed = taken + smallestPack;
    receiver.opensAt = firstWhere(surplus.length, (at) => room(surplus[at].until) >= needed);
    waiting.push(receiver);
  };
  for (const [store, { own, spans, demand }] of stores.entries())
    enqueue({ store, room: roomBefore(own, spans, demand, delivery), taken: 0n, runsOut: 0, opensAt: 0 });

  const moves: Move[] = [];
  for (const [at, { from, lot, until, amount, pack }] of surplus.entries()) {
    while ((waiting.peek()?.opensAt ?? surplus.length) <= at) open.push(waiting.pop() as Receiver);
    const tried: Receiver[] = [];
    let left = roundDown(amount, pack);
    const fitting = ({ room, taken }: Receiver): bigint => roundDown(least(left, room(until) - taken), pack);
    while (left > 0n && open.length > 0) {
      const equals = [open.pop() as Receiver];
      while (
        equals.length < MOST_COMPARED &&
        open.peek()?.runsOut === equals[0].runsOut &&
        fitting(equals[equals.length - 1]) < left
      )
        equals.push(open.pop() as Receiver);
      const receiver = equals.reduce((best, other) => (fitting(other) > fitting(best) ? other : best));
      for (const other of equals) if (other !== receiver) open.push(other);
      // The sender never has room for its own surplus, or that would not be waste.
      const moved = fitting(receiver);
      if (moved > 0n) moves.push({ from, lot, to: receiver.store, amount: moved });
      receiver.taken += moved;
      left -= moved;
      tried.push(receiver);
    }
    tried.forEach(enqueue);
  }
  return moves;
}
