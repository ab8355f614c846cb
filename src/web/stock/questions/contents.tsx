import type { VNode } from 'preact';
import { goTo, type Stop } from './topics.js';

const STOPS: readonly (readonly [Stop, string])[] = [
  ['start', 'Plan'],
  ['risk', 'Risk'],
  ['order', 'Order'],
  ['move', 'Move'],
  ['offer', 'Donor'],
  ['rates', 'Rates'],
  ['items', 'Items'],
];

/** Stays at the top of the screen, since a district's page is long. */
export function Contents(): VNode {
  return (
    <nav class="contents" aria-label="Parts of the plan">
      {STOPS.map(([stop, name]) => (
        <button key={stop} type="button" class="plain" onClick={() => goTo(stop)}>
          {name}
        </button>
      ))}
    </nav>
  );
}
