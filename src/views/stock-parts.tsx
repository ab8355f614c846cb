import type { VNode } from 'preact';
import { NOTHING } from '../stock/report/item-columns.js';
import { MODEL } from '../stock/report/sentences.js';
import type { ItemDetail, ItemRow, Summary } from '../stock/report/summary.js';
import { type Chart, List, Table } from './parts.js';

export function Tiles({ summary }: { summary: Summary }): VNode | null {
  if (summary.tiles.length === 0) return null;
  return (
    <dl class="tiles">
      {summary.tiles.map(({ label, text }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}

/** On a narrow screen each cell shows its own heading. */
export function Cells({ row: { cells, needsRate }, columns }: { row: ItemRow; columns: Summary['columns'] }): VNode {
  if (!cells)
    return (
      <td colSpan={columns.length} class="left-out">
        {needsRate ? 'Left out: needs a rate of use' : 'Left out'}
      </td>
    );
  const look = (cell: string, field: string): string | undefined =>
    cell === NOTHING ? 'blank' : field === 'waste' ? 'alarm' : undefined;
  return (
    <>
      {columns.map(({ field, heading }, i) => (
        <td key={field} data-label={heading} class={look(cells[i], field)}>
          {cells[i]}
        </td>
      ))}
    </>
  );
}

export function Detail({ detail, Chart }: { detail: ItemDetail; Chart: Chart }): VNode {
  return (
    <>
      <List texts={detail.sentences} />
      <Chart figure={detail.figure} />
      <Table table={detail.lots} />
    </>
  );
}

export function Assumptions({ summary }: { summary: Summary }): VNode {
  return (
    <>
      <h3>What the plan assumes</h3>
      <List texts={[...summary.terms, ...MODEL]} />
      <h3>How the files were read</h3>
      <List texts={summary.notes} />
    </>
  );
}
