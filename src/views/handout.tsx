// A problem, one input and its answer, as a file that can be read with nothing else at hand.

import type { VNode } from 'preact';
import { capitalised, grouped } from '../base/words.js';
import type { Explanation, Problem, Settings } from '../contest/problem.js';
import { decoded, startOf } from './excerpt.js';
import { Explained, Formats, Paragraphs } from './explained.js';
import style from './handout.css';
import { fixedChart, htmlFile } from './reports.js';

export interface Worked {
  readonly input: Uint8Array;
  readonly settings: Settings;
  readonly output: Uint8Array;
  readonly explanation: Explanation;
}

/** About two printed pages. */
const LONGEST_PRINTED = 10_000;
const MOST_LINES_IN_ONE_COLUMN = 15;

function Text({ title, bytes }: { title: string; bytes: Uint8Array }): VNode {
  const isWhole = bytes.length <= LONGEST_PRINTED;
  const lines = (isWhole ? decoded(bytes) : startOf(bytes)).replaceAll('\t', ' ').trimEnd().split('\n');
  const widest = Math.max(...lines.map(({ length }) => length));
  return (
    <section>
      <h2>{title}</h2>
      <pre
        class={lines.length > MOST_LINES_IN_ONE_COLUMN ? 'many-lines' : undefined}
        style={`--widest:${widest + 1}ch`}
      >
        {lines.join('\n')}
      </pre>
      {!isWhole && <p class="quiet">This is the start of {grouped(bytes.length)} bytes.</p>}
    </section>
  );
}

export function problemReport(
  problem: Problem,
  { input, settings, output, explanation }: Worked,
  document: Document,
): string {
  const changed = problem.settings.filter(({ symbol }) => settings[symbol] !== undefined);
  const content = (
    <>
      <Paragraphs text={problem.lesson.statement} />
      <Formats problem={problem} />
      {changed.map(({ symbol, meaning }) => (
        <p key={symbol} class="notice">
          Here, {meaning} is {grouped(settings[symbol] as number)}.
        </p>
      ))}
      <div class="texts">
        <Text title="Input" bytes={input} />
        <Text title="Output" bytes={output} />
      </div>
      <Explained explanation={explanation} Chart={fixedChart(document)} />
    </>
  );
  return htmlFile(`${capitalised(problem.name)} (Codeforces ${problem.code})`, `${problem.summary}.`, content, style);
}
