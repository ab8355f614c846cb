import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Notice } from '../../views/parts.js';
import { stockReport } from '../../views/reports.js';
import { Assumptions, Tiles } from '../../views/stock-parts.js';
import { LiveChart } from '../chart.js';
import { Panel, Progress } from '../controls.js';
import { type Download, Downloads } from '../downloads.js';
import { services } from '../services.js';
import { DropAnywhere } from './drop-anywhere.js';
import { FileSlot } from './file-card.js';
import { ItemTable, START } from './item-table.js';
import { Obstacle, Warnings } from './obstacle.js';
import { isExample, withTypedRate } from './state.js';
import { TermField } from './terms.js';
import { useStock } from './use-stock.js';
import { WorkspaceBar } from './workspace-bar.js';

const DOWNLOADS: readonly Download[] = [
  { label: 'Report', file: 'stock-plan.html', make: async () => stockReport(await services.report(), document) },
  ...(['xlsx', 'csv', 'json'] as const).map((format) => ({
    label: format.toUpperCase(),
    file: `stock-plan.${format}`,
    make: () => services.file(format),
  })),
];

export function StockView(): VNode {
  const { state, change, answer, busy } = useStock();
  // Kept here, so that a half-typed term, which leaves no plan, does not lose the user's place.
  const [place, setPlace] = useState(START);
  const summary = answer?.summary;
  return (
    <DropAnywhere>
      <div class="intro">
        <h1>What will expire, what will run out, and what to take</h1>
        <p class="quiet">
          Give it your stock list as it is exported: CSV, Excel (XLSX or XLS), ODS or JSON, with a quantity and an
          expiry for each lot.
        </p>
      </div>
      <WorkspaceBar />
      <Obstacle />
      <div class="side">
        <section class="card">
          <FileSlot kind="stock" />
        </section>
        <section class="card">
          <Panel title="Terms">
            {(['today', 'arrives', 'cover', 'margin', 'minLife', 'use'] as const).map((term) => (
              <TermField key={term} term={term} />
            ))}
          </Panel>
        </section>
        <section class="card">
          <FileSlot kind="use" />
        </section>
        <section class="card">
          <FileSlot kind="offer" />
        </section>
      </div>
      <section class="card result" aria-busy={busy}>
        <div class="row spread">
          <h2 class="headline" id="plan" tabIndex={-1}>
            {summary ? `Plan for ${summary.date}` : 'No plan yet'}
          </h2>
          {summary && <Downloads downloads={DOWNLOADS} disabled={busy || answer.isStale} />}
        </div>
        {isExample(state) && <p class="quiet">This clinic is invented. Choose your own stock file to replace it.</p>}

        {summary && (
          <>
            <Tiles summary={summary} />
            <TermField term="useFactor" />
            {summary.terms.slice(1).length > 0 && <p class="quiet">{summary.terms.slice(1).join(' ')}</p>}
            <Notice title="Left out of the plan" texts={summary.leftOut} />
            <Warnings texts={summary.warnings} />
            {summary.overview && <LiveChart figure={summary.overview} />}
            <ItemTable
              place={place}
              onPlace={setPlace}
              summary={summary}
              typedRates={new Map(state.workspace.rates.map(({ item, rate }) => [item, rate]))}
              onRate={(item, rate) => change(withTypedRate({ item }, rate))}
            />
            <Assumptions summary={summary} />
          </>
        )}
      </section>
      <Progress task={busy && 'Planning'} />
    </DropAnywhere>
  );
}
