import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { quote } from '../../base/quote.js';
import { expectedRange, type Field } from '../../contest/io/field.js';

/** Nothing unless the text is all digits, and in range. */
export function numberIn(text: string, { min, max }: Field): number | undefined {
  return /^\s*\d+\s*$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined;
}

interface Props {
  readonly label: string;
  readonly field: Field;
  readonly text: string;
  readonly invalid: boolean;
  onChange(text: string): void;
}

/** A text box, since a browser's number box reports "1e" as empty. */
export function NumberField({ label, field, text, invalid, onChange }: Props): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        inputMode="numeric"
        autocomplete="off"
        value={text}
        aria-invalid={invalid}
        aria-describedby={invalid ? `${id}-fault` : undefined}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
      {invalid && (
        <p id={`${id}-fault`} class="number-fault" role="alert">
          Expected {expectedRange(field)}, found {quote(text)}.
        </p>
      )}
    </div>
  );
}
