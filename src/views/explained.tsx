import type { ComponentChildren, VNode } from 'preact';
import type { Explanation } from '../contest/problem.js';
import { type Chart, Table } from './parts.js';

interface Props {
  readonly explanation: Explanation;
  readonly Chart: Chart;
  /** Stands in for the main figure. */
  readonly main?: ComponentChildren;
}

export function Explained({ explanation: { headline, plan, proof, table, figures }, Chart, main }: Props): VNode {
  return (
    <>
      <h2 class="headline">{headline}</h2>
      <p>{plan}</p>
      {main ?? <Chart figure={figures[0]} />}
      <h3>Why nothing is better</h3>
      {proof.split('\n\n').map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
      {figures.slice(1).map((figure) => (
        <Chart key={figure.title} figure={figure} />
      ))}
      <Table table={table} />
    </>
  );
}
