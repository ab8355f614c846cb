import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Input, wholeText } from '../input.js';

function fill(event: ClipboardEvent, input: Input): void {
  event.clipboardData?.setData('text/plain', wholeText(input));
  event.preventDefault();
}

/** For a box that shows only the start of a text: to copy all of the box is to copy all of the text. */
export function copyWhole(event: ClipboardEvent, input: Input): void {
  const { selectionStart, selectionEnd, value } = event.currentTarget as HTMLTextAreaElement;
  if (typeof input !== 'string' && selectionEnd - selectionStart === value.length) fill(event, input);
}

async function copy(input: Input): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(wholeText(input));
    return true;
  } catch {
    // A page served over plain HTTP has no `clipboard`.
    const listener = (event: ClipboardEvent): void => fill(event, input);
    addEventListener('copy', listener);
    const isCopied = document.execCommand('copy');
    removeEventListener('copy', listener);
    return isCopied;
  }
}

export function CopyButton({ what, text, disabled }: { what: string; text: Input; disabled?: boolean }): VNode {
  const [said, say] = useState('');
  useEffect(() => say(''), [text]);
  return (
    <>
      <button
        type="button"
        aria-label={`Copy ${what}`}
        disabled={disabled}
        onClick={async () => say((await copy(text)) ? 'Copied.' : 'The browser refused to copy.')}
      >
        Copy
      </button>
      <span class="quiet" role="status">
        {said}
      </span>
    </>
  );
}
