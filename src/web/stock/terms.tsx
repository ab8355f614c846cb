import type { VNode } from 'preact';
import { capitalised } from '../../base/words.js';
import type { Issue } from '../../stock/model/issue.js';
import { Check, Choice, Field } from '../controls.js';
import { idOf } from './posting.js';
import { RateInput } from './rate-input.js';
import { type Term, tablesOf, termOf, withTerm } from './state.js';
import { useStock } from './use-stock.js';
import { isTerm, LABELS, pageVoice } from './voice.js';

const EXAMPLES: Readonly<Partial<Record<Term, string>>> = {
  arrives: '6 weeks',
  cover: '3 months',
  margin: '2 weeks',
  minLife: '90 days',
  lookBack: '12 months',
  transfer: '3 days',
  budget: '2500',
};

export const boxOf = (term: Term): string => `term-${term}`;

/** The term whose value is refused, if it is a term's. */
export function termAtFault(issue: Issue | undefined): Term | undefined {
  const setting = issue?.code === 'needs-setting' ? issue.given : issue?.setting;
  return isTerm(setting) ? setting : undefined;
}

function WhatIf(): VNode {
  const { state, change } = useStock();
  const percent = Math.round(100 * Number(termOf(state, 'useFactor') || 1));
  const words =
    percent === 100 ? 'Use as given' : `Use ${percent < 100 ? 'falls' : 'rises'} by ${Math.abs(100 - percent)}%`;
  return (
    <div class="row what-if">
      <label for={boxOf('useFactor')}>{LABELS.useFactor}</label>
      <input
        id={boxOf('useFactor')}
        type="range"
        min={0}
        max={Math.max(200, percent || 0)}
        value={percent}
        aria-valuetext={words}
        onInput={({ currentTarget: { valueAsNumber } }) =>
          change(withTerm('useFactor', valueAsNumber !== 100 && `${valueAsNumber / 100}`))
        }
      />
      <b>{words}</b>
    </div>
  );
}

/** The control for any term, with its own error beneath it. Show each term once. */
export function TermField({ term }: { term: Term }): VNode {
  const { state, change, answer } = useStock();
  const value = termOf(state, term);
  const message = termAtFault(answer?.error) === term ? answer?.error?.message : undefined;
  const error = message && capitalised(message.replace(`${pageVoice.nameOf(term)}: `, ''));
  const onChange = (next: string | boolean): void => change(withTerm(term, next));
  const box = { id: boxOf(term), label: LABELS[term], value, error };
  const list = (none: string, found: readonly string[] = []): VNode => (
    <Choice {...box} onChange={onChange} choices={[['', none], ...new Set([...found, value].filter(Boolean))]} />
  );
  switch (term) {
    case 'useFactor':
      return <WhatIf />;
    case 'use':
      return <RateInput {...box} showsLabel onRate={onChange} />;
    case 'seasonal':
      return <Check id={box.id} label={box.label} checked={value !== ''} onChange={onChange} />;
    case 'stores':
      return list('(all is one store)', answer?.readings.get(idOf(tablesOf(state, 'stock')[0]))?.headings);
    case 'hub':
      return list('(none)', answer?.stores);
    case 'today':
      return <Field {...box} type="date" onChange={onChange} />;
    default:
      return <Field {...box} placeholder={`e.g. ${EXAMPLES[term]}`} onChange={onChange} />;
  }
}
