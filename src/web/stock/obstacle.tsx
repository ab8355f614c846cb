// What stops the plan or casts doubt on it, with the controls that settle it.
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { printableLines } from '../../base/quote.js';
import { capitalised } from '../../base/words.js';
import type { WorkspaceTable } from '../../stock/workspace.js';
import { Alert } from '../controls.js';
import type { WordedIssue } from '../worker/stock.js';
import { idOf } from './posting.js';
import { FileRemedy, TermRemedy } from './remedies.js';
import { type StockState, withoutTable } from './state.js';
import { termAtFault } from './terms.js';
import { useStock } from './use-stock.js';

const tableOf = ({ workspace }: StockState, { table }: WordedIssue): WorkspaceTable | undefined =>
  workspace.tables.find((each) => idOf(each) === table);

const keyOf = ({ code, table, setting }: WordedIssue): string => `${code} ${table} ${setting}`;

export function Obstacle(): VNode {
  const { state, change, answer, failure } = useStock();
  const frame = useRef<HTMLDivElement>(null);
  // An arrow key in a list already answers, so a list that was used stays until it is dismissed.
  const [used, setUsed] = useState<readonly WordedIssue[]>([]);
  const error = answer?.error;
  const settled = used.filter((issue) => tableOf(state, issue) && (!error || keyOf(issue) !== keyOf(error)));
  const question = (issue: WordedIssue): VNode => {
    const [table, term, isOpen] = [tableOf(state, issue), termAtFault(issue), issue === error];
    const others = used.filter((other) => keyOf(other) !== keyOf(issue));
    return (
      <div key={keyOf(issue)} class={isOpen ? 'notice' : 'notice good'} onChange={() => setUsed([...others, issue])}>
        <p role="alert">{printableLines(isOpen ? capitalised(issue.message) : `${issue.file}: that is settled.`)}</p>
        {table && <FileRemedy issue={issue} table={table} />}
        {isOpen && term && <TermRemedy issue={issue} term={term} />}
        {isOpen && table && table.kind !== 'stock' && (
          <button type="button" onClick={() => change(withoutTable(table), `Removed ${table.file}`)}>
            Plan without this file
          </button>
        )}
        {!isOpen && (
          <button type="button" onClick={() => setUsed(others)}>
            Done
          </button>
        )}
      </div>
    );
  };
  // A button here goes with its question, and would take the keyboard's place with it.
  const keepPlace = ({ target }: Event): void => {
    if (target instanceof HTMLButtonElement) frame.current?.focus({ preventScroll: true });
  };
  return (
    <div class="obstacle" ref={frame} tabIndex={-1} onClickCapture={keepPlace}>
      {failure && <Alert>{failure}</Alert>}
      {[...settled, ...(error ? [error] : [])].map(question)}
    </div>
  );
}

/** The plan's warnings. One that a choice would settle has that choice beneath it. */
export function Warnings({ texts }: { texts: readonly string[] }): VNode | null {
  const { state, answer } = useStock();
  if (texts.length === 0) return null;
  return (
    <div class="notice">
      <b>Warnings</b>
      <ul>
        {texts.map((text) => {
          const issue = answer?.doubts.find(({ message }) => text.startsWith(message.slice(0, -1)));
          const table = issue && tableOf(state, issue);
          return (
            <li key={text}>
              {printableLines(table ? issue.message : text)}
              {table && (
                <details>
                  <summary>Settle this</summary>
                  <FileRemedy issue={issue} table={table} />
                </details>
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
