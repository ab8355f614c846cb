import type { ComponentChildren, VNode } from 'preact';
import { printableLines } from '../../base/quote.js';
import { counted } from '../../base/words.js';
import type { ReadOptions } from '../../stock/import/options.js';
import { type FileKind, KINDS } from '../../stock/model/kinds.js';
import { DropZone, FileButton, Panel } from '../controls.js';
import type { StockAnswer } from '../worker/stock.js';
import { Columns, Encoding } from './columns.js';
import { type Change, type StockState, withFile, withOptions } from './state.js';
import { FILE_SETTINGS } from './voice.js';

interface Props {
  readonly kind: FileKind;
  readonly state: StockState;
  readonly answer?: StockAnswer;
  readonly children?: ComponentChildren;
  change(change: Change): void;
}

export function FileCard({ kind, state, answer, change, children }: Props): VNode {
  const { title, noun, isInventory } = KINDS[kind];
  const file = state.files[kind];
  const reading = answer?.readings[kind]?.id === file?.id ? answer?.readings[kind] : undefined;
  const needsHelp = answer?.error?.kind === kind && (answer.error.setting ?? '') in FILE_SETTINGS;
  const open = (picked: File): void => change(withFile(kind, picked, picked.name));
  const setOptions = (options: ReadOptions): void => change(withOptions(kind, options));
  const take = (cells: string): void => {
    if (cells.trim() !== '') change(withFile(kind, new Blob([cells]), `pasted ${noun}`));
  };
  return (
    <DropZone look="card" onFile={open}>
      <Panel title={title} leads={isInventory}>
        {children}
        {file && (
          <p class="row chosen">
            <span>
              <b>{printableLines(file.options.file)}</b>{' '}
              {reading && <span class="quiet">{counted(reading.rows, 'row')}</span>}
            </span>
            {!isInventory && (
              <button
                type="button"
                aria-label={`Remove the ${noun}`}
                onClick={() => change(withFile(kind, undefined, ''))}
              >
                Remove
              </button>
            )}
          </p>
        )}
        <div class="drop">
          <FileButton label={`Choose ${noun} file`} primary={isInventory} onFile={open} />
          <textarea
            rows={1}
            value=""
            placeholder="or drop it, or paste cells here"
            aria-label={`Paste ${noun} cells, with their headings`}
            onPaste={(event) => {
              event.preventDefault();
              take(event.clipboardData?.getData('text') ?? '');
            }}
            onInput={({ currentTarget: box }) => {
              // Dragged text, and some phones' pasting, come with no paste event.
              if (box.value.trim().includes('\n')) take(box.value);
              box.value = '';
            }}
          />
        </div>
        {/* An encoding that does not fit leaves no reading, but must still be there to change. */}
        {file && (reading || file.options.encoding) && (
          <details
            ref={(details) => {
              if (details && needsHelp) details.open = true;
            }}
          >
            <summary>How the {noun} file was read</summary>
            {reading ? (
              <Columns kind={kind} reading={reading} options={file.options} onChange={setOptions} />
            ) : (
              <Encoding options={file.options} onChange={setOptions} />
            )}
          </details>
        )}
      </Panel>
    </DropZone>
  );
}
