import type { VNode } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { grouped } from '../../base/words.js';
import { Alert } from '../controls.js';
import { type Input, LONGEST_EDITABLE } from '../input.js';
import { useLatest } from '../use-latest.js';

interface Props {
  readonly label: string;
  readonly input: Input;
  readonly error?: { readonly message: string; readonly line?: number };
  onChange(input: Input): void;
}

const PREVIEW_BYTES = 600;

/** A text box with line numbers. Text that is too long to edit is shown by its start. */
export function Editor({ label, input, error, onChange }: Props): VNode {
  const id = useId();
  const [box, gutter] = [useRef<HTMLTextAreaElement>(null), useRef<HTMLDivElement>(null)];
  const isLarge = typeof input !== 'string';
  const preview = useLatest(
    async () => (isLarge ? `${await input.slice(0, PREVIEW_BYTES).text()}…` : ''),
    [isLarge && input],
  );
  const text = isLarge ? (preview.value ?? '') : input;
  const lines = text.split('\n');
  const goTo = (line: number): void => {
    const start = lines.slice(0, line - 1).reduce((length, each) => length + each.length + 1, 0);
    box.current?.focus();
    box.current?.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    box.current?.scrollTo(0, (box.current.scrollHeight * (line - 3)) / lines.length);
  };
  const paste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData('text') ?? '';
    if (pasted.length <= LONGEST_EDITABLE && !isLarge) return;
    event.preventDefault();
    const { selectionStart = 0, selectionEnd = 0 } = box.current ?? {};
    onChange(
      pasted.length <= LONGEST_EDITABLE
        ? pasted
        : new Blob(isLarge ? [pasted] : [text.slice(0, selectionStart), pasted, text.slice(selectionEnd)]),
    );
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="editor">
        <div ref={gutter} class="gutter" aria-hidden="true">
          {lines.slice(0, 5000).map((_, i) => (
            <div key={i} class={i + 1 === error?.line ? 'faulty' : undefined}>
              {i + 1}
            </div>
          ))}
        </div>
        <textarea
          ref={box}
          id={id}
          value={text}
          rows={Math.max(4, Math.min(12, lines.length + 1))}
          wrap="off"
          spellcheck={false}
          readOnly={isLarge}
          aria-invalid={error !== undefined}
          onInput={(event) => onChange(event.currentTarget.value)}
          onPaste={paste}
          onScroll={(event) => gutter.current?.scrollTo(0, event.currentTarget.scrollTop)}
        />
      </div>
      {isLarge && (
        <p class="quiet">
          At {grouped(input.size)} bytes, this is too long to edit here.{' '}
          <button type="button" onClick={() => onChange('')}>
            Clear
          </button>
        </p>
      )}
      {error && (
        <Alert>
          <p>{error.message}</p>
          {error.line !== undefined && !isLarge && (
            <button type="button" onClick={() => goTo(error.line ?? 1)}>
              Go to line {error.line}
            </button>
          )}
        </Alert>
      )}
    </div>
  );
}
