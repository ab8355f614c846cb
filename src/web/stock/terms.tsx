import type { VNode } from 'preact';
import { Field, Panel } from '../controls.js';
import { type Change, type StockState, type Term, termsOf, withTerm } from './state.js';
import { pageVoice } from './voice.js';

interface Props {
  readonly state: StockState;
  /** The option that the planner refused, if any. */
  readonly refused?: string;
  change(change: Change): void;
}

export function Terms({ state, refused, change }: Props): VNode {
  const terms = termsOf(state);
  const field = (term: Exclude<Term, 'rate'>, more: { type: 'date' } | { placeholder: string }): VNode => (
    <Field
      label={pageVoice.nameOf(term)}
      value={terms[term] ?? ''}
      invalid={refused === term}
      onChange={(text) => change(withTerm(term, text))}
      {...more}
    />
  );
  return (
    <section class="card">
      <Panel title="Terms">
        <div class="fields">
          {field('today', { type: 'date' })}
          {field('arrives', { type: 'date' })}
          {field('cover', { placeholder: 'e.g. 3 months' })}
          {field('margin', { placeholder: 'e.g. 2 weeks' })}
          {field('minLife', { placeholder: 'e.g. 90 days' })}
        </div>
      </Panel>
    </section>
  );
}

export function WhatIf({ state, change }: Props): VNode {
  const percent = Math.round(100 * Number(state.terms.useFactor ?? 1));
  const words =
    percent === 100 ? 'Use as given' : `Use ${percent < 100 ? 'falls' : 'rises'} by ${Math.abs(100 - percent)}%`;
  return (
    <div class="row what-if">
      <label for="what-if">What if use falls?</label>
      <input
        id="what-if"
        type="range"
        min={0}
        max={200}
        value={percent}
        aria-valuetext={words}
        onInput={(event) => change(withTerm('useFactor', `${event.currentTarget.valueAsNumber / 100}`))}
      />
      <b>{words}</b>
    </div>
  );
}
