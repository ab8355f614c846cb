import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { printableLines } from '../../base/quote.js';
import { Notice } from '../../views/parts.js';
import { stockReport } from '../../views/reports.js';
import { Assumptions, Tiles } from '../../views/stock-parts.js';
import { LiveChart } from '../chart.js';
import { Alert, DropZone, Field, Progress } from '../controls.js';
import { type Download, Downloads } from '../downloads.js';
import { services } from '../services.js';
import { useLatest } from '../use-latest.js';
import type { StockAnswer } from '../worker/stock.js';
import { ANSWERS, answered } from './columns.js';
import { FileCard } from './file-card.js';
import { ItemTable, START } from './item-table.js';
import {
  type Change,
  EXAMPLE,
  isExample,
  questionOf,
  type StockState,
  withFile,
  withOptions,
  withTerm,
  withTypedRate,
} from './state.js';
import { Terms, WhatIf } from './terms.js';
import { pageVoice } from './voice.js';

interface Shared {
  readonly state: StockState;
  readonly answer?: StockAnswer;
  change(change: Change): void;
}

const DOWNLOADS: readonly Download[] = [
  { label: 'Report', file: 'stock-plan.html', make: async () => stockReport(await services.report(), document) },
  ...(['xlsx', 'csv', 'json'] as const).map((format) => ({
    label: format.toUpperCase(),
    file: `stock-plan.${format}`,
    make: () => services.file(format),
  })),
];

/** Why there is no plan, with a button for each answer where that would settle it. */
function Obstacle({ state, answer, change }: Shared): VNode | null {
  if (!answer?.error) return null;
  const { message, setting = '', kind = 'stock' } = answer.error;
  const question = setting in ANSWERS ? (setting as keyof typeof ANSWERS) : undefined;
  const settle = (choice: string): void => {
    // The button is about to go, and would take the keyboard's place with it.
    document.getElementById('plan')?.focus();
    const [reading, options] = [answer.readings[kind], state.files[kind]?.options];
    if (question && reading && options) change(withOptions(kind, answered(question, choice, { reading, options })));
  };
  return (
    <Alert>
      <p>{printableLines(message)}</p>
      {question && (
        <div class="row">
          {ANSWERS[question].map(([choice, text]) => (
            <button key={choice} type="button" onClick={() => settle(choice)}>
              {text}
            </button>
          ))}
        </div>
      )}
      {setting === 'columns' && <p>Choose the columns from the lists under the file's name.</p>}
    </Alert>
  );
}

export function StockView(): VNode {
  const [state, change] = useState(EXAMPLE);
  // Kept here, so that a half-typed term, which leaves no plan, does not lose the user's place.
  const [place, setPlace] = useState(START);
  const { value: answer, failure, busy } = useLatest(() => services.plan(questionOf(state)), [state]);
  const shared: Shared = { state, answer, change };
  const summary = answer?.summary;
  return (
    <DropZone look="view" onFile={(file) => change(withFile('stock', file, file.name))}>
      <div class="intro">
        <h1>What will expire, what will run out, and what to take</h1>
        <p class="quiet">
          Give it your stock list as it is exported: CSV, Excel (XLSX or XLS), ODS or JSON, with a quantity and an
          expiry for each lot.
        </p>
      </div>
      <div class="side">
        <FileCard kind="stock" {...shared} />
        <Terms {...shared} refused={answer?.error?.setting} />
        <FileCard kind="use" {...shared}>
          <p class="quiet hint">They can come from a column of your stock, or be typed into the table.</p>
          <Field
            label={pageVoice.nameOf('use')}
            placeholder="e.g. 30/month"
            value={state.terms.rate ?? ''}
            invalid={answer?.error?.setting === 'use'}
            onChange={(text) => change(withTerm('rate', text))}
          />
        </FileCard>
        <FileCard kind="offer" {...shared} />
      </div>
      <section class="card result" aria-busy={busy}>
        <div class="row spread">
          <h2 class="headline" id="plan" tabIndex={-1}>
            {summary ? `Plan for ${summary.date}` : 'No plan yet'}
          </h2>
          {summary && <Downloads downloads={DOWNLOADS} disabled={busy} />}
        </div>
        {isExample(state, 'stock') && (
          <p class="quiet">This clinic is invented. Choose your own stock file to replace it.</p>
        )}
        {failure && <Alert>{failure}</Alert>}
        <Obstacle {...shared} />
        {summary && (
          <>
            <Tiles summary={summary} />
            <WhatIf {...shared} />
            {summary.terms.slice(1).length > 0 && <p class="quiet">{summary.terms.slice(1).join(' ')}</p>}
            <Notice title="Left out of the plan" texts={summary.leftOut} />
            <Notice title="Warnings" texts={summary.warnings} />
            {summary.overview && <LiveChart figure={summary.overview} />}
            <ItemTable
              place={place}
              onPlace={setPlace}
              summary={summary}
              typedRates={state.typedRates}
              onRate={(item, rate) => change(withTypedRate(item, rate))}
            />
            <Assumptions summary={summary} />
          </>
        )}
      </section>
      <Progress task={busy && `Planning ${state.files.stock?.options.file}`} />
    </DropZone>
  );
}
