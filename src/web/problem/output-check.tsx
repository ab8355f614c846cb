import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { DropZone, FileButton, Panel, Progress } from '../controls.js';
import type { Input } from '../input.js';
import { services } from '../services.js';
import { useLatest } from '../use-latest.js';
import type { Question } from '../worker/problems.js';
import { Editor } from './editor.js';

const VERDICTS = {
  accepted: 'Accepted',
  'wrong-answer': 'Wrong answer',
  'wrong-format': 'Wrong format',
  fail: 'Not checked',
};

export function OutputCheck({ question }: { question: Question }): VNode {
  const [output, setOutput] = useState<Input>('');
  const {
    value: check,
    failure,
    busy,
  } = useLatest(async () => (output === '' ? undefined : services.check(question, output)), [question, output]);
  const open = async (file: File): Promise<void> => setOutput(await services.editable(file));
  return (
    <DropZone look="card" onFile={open}>
      <Panel title="Check your output">
        <Editor label="Your output" input={output} onChange={setOutput} />
        <div aria-live="polite">
          {check && (
            <p class={check.verdict === 'accepted' ? 'notice good' : 'notice'}>
              <b>{VERDICTS[check.verdict]}:</b> {check.reason}.
            </p>
          )}
          {failure && <p class="notice">It cannot be checked until the input is corrected.</p>}
        </div>
        <FileButton label="Open an output" onFile={open} />
        <Progress task={busy && output !== '' && 'Checking'} />
      </Panel>
    </DropZone>
  );
}
