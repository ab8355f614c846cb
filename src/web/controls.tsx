import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { printableLines } from '../base/quote.js';

interface Labelled {
  readonly label: string;
  readonly value: string;
  onChange(value: string): void;
}

export function Field({
  label,
  value,
  onChange,
  ...more
}: Labelled & { type?: 'date' | 'search' | 'number'; placeholder?: string; list?: string; invalid?: boolean }): VNode {
  const { invalid, type, ...attributes } = more;
  return (
    <label class="field">
      <span>{label}</span>
      <input
        {...attributes}
        type={(type ?? 'text') as 'text'}
        value={value}
        aria-invalid={invalid}
        autocomplete="off"
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}

/** Each choice is a value, or a value and its wording. */
export function Choice({
  label,
  value,
  onChange,
  choices,
}: Labelled & { choices: readonly (string | readonly [string, string])[] }): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {choices
          .map((choice) => (typeof choice === 'string' ? [choice, choice] : choice))
          .map(([each, text]) => (
            <option key={each} value={each}>
              {printableLines(text)}
            </option>
          ))}
      </select>
    </div>
  );
}

export function FileButton({
  label,
  primary,
  onFile,
}: {
  label: string;
  primary?: boolean;
  onFile(file: File): void;
}): VNode {
  return (
    <label class={primary ? 'button primary' : 'button'}>
      {label}
      <input
        type="file"
        class="unseen"
        onChange={({ currentTarget: input }) => {
          if (input.files?.[0]) onFile(input.files[0]);
          // So that the same file can be chosen again once it is corrected.
          input.value = '';
        }}
      />
    </label>
  );
}

/** A file goes to the innermost zone that it is dropped on. */
export function DropZone({
  look,
  onFile,
  children,
}: {
  look: string;
  onFile(file: File): void;
  children: ComponentChildren;
}): VNode {
  const [over, setOver] = useState(false);
  const claim = (event: DragEvent, isOver: boolean): boolean => {
    if (!event.dataTransfer?.types.includes('Files')) return false;
    event.preventDefault();
    event.stopPropagation();
    setOver(isOver);
    return true;
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: every zone holds a button that does the same
    <div
      class={over ? `${look} over` : look}
      onDragOver={(event) => claim(event, true)}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => claim(event, false) && event.dataTransfer?.files[0] && onFile(event.dataTransfer.files[0])}
    >
      {children}
    </div>
  );
}

const SHOW_PROGRESS_AFTER_MILLISECONDS = 150;

/** Says what is being done, once it has taken long enough to notice. */
export function Progress({ task }: { task: string | false | undefined }): VNode {
  const [isSlow, setSlow] = useState(false);
  const isBusy = Boolean(task);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(isBusy), isBusy ? SHOW_PROGRESS_AFTER_MILLISECONDS : 0);
    return () => clearTimeout(timer);
  }, [isBusy]);
  return (
    <div role="status">
      {task && isSlow && (
        <label class="progress">
          {task} <progress />
        </label>
      )}
    </div>
  );
}

export function Alert({ children }: { children: ComponentChildren }): VNode {
  return (
    <div class="notice" role="alert">
      {children}
    </div>
  );
}

/** Unless it leads, it starts folded where the page has one column, so that the answer stays near the top. */
export function Panel({
  title,
  leads,
  children,
}: {
  title: string;
  leads?: boolean;
  children: ComponentChildren;
}): VNode {
  const [open, setOpen] = useState(() => leads || matchMedia('(min-width: 1101px)').matches);
  return (
    <details class="panel" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {children}
    </details>
  );
}
