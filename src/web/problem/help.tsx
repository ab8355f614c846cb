import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Lesson } from '../../contest/problem.js';
import { Choice } from '../controls.js';
import { CopyButton } from './copy.js';

const LANGUAGES = { cpp: 'C++', js: 'JavaScript' };

/** The hints and the plain solution, each hidden until it is asked for. */
export function Help({ lesson: { hints, code } }: { lesson: Lesson }): VNode {
  const [shown, setShown] = useState(0);
  const [language, setLanguage] = useState<keyof Lesson['code']>('cpp');
  const isLast = shown === hints.length;
  return (
    <div class="lesson-help">
      <div aria-live="polite">
        {hints.slice(0, shown).map((hint, i) => (
          <p key={hint}>
            <b>Hint {i + 1}.</b> {hint}
          </p>
        ))}
      </div>
      <button type="button" onClick={() => setShown(isLast ? 0 : shown + 1)}>
        {isLast ? 'Hide the hints' : `Show hint ${shown + 1} of ${hints.length}`}
      </button>
      <details>
        <summary>The plain solution</summary>
        <div class="row">
          <Choice
            label="Language"
            value={language}
            onChange={(chosen) => setLanguage(chosen as typeof language)}
            choices={Object.entries(LANGUAGES)}
          />
          <CopyButton what="the solution" text={code[language]} />
        </div>
        <textarea aria-label="The solution's code" readOnly wrap="off" rows={24} value={code[language]} />
      </details>
    </div>
  );
}
