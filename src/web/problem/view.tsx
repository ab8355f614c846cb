import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { capitalised } from '../../base/words.js';
import { svgFile } from '../../charts/svg-file.js';
import type { Problem } from '../../contest/problem.js';
import { Explained } from '../../views/explained.js';
import { problemReport } from '../../views/reports.js';
import { LiveChart } from '../chart.js';
import { Alert, DropZone, Field, FileButton, Progress } from '../controls.js';
import { Downloads } from '../downloads.js';
import type { Input } from '../input.js';
import { services } from '../services.js';
import { useLatest } from '../use-latest.js';
import type { Answer } from '../worker/problems.js';
import { Editor } from './editor.js';
import { Generator } from './generator.js';
import { OutputCheck } from './output-check.js';
import { Stepper } from './stepper.js';

function Result({ problem, answer, busy }: { problem: Problem; answer: Answer; busy: boolean }): VNode {
  if (answer.error) return <p class="quiet">The answer will show here once the input is corrected.</p>;
  const { explanation, output, outputStart } = answer;
  const downloads = [
    { label: 'Output', file: `${problem.name}.out`, make: () => output },
    { label: 'Report', file: `${problem.name}.html`, make: () => problemReport(problem, explanation, document) },
    { label: 'Chart', file: `${problem.name}.svg`, make: () => svgFile(explanation.figures[0], document) },
  ];
  return (
    <>
      <Explained explanation={explanation} Chart={LiveChart} main={<Stepper explanation={explanation} />} />
      <label class="field">
        <h3>The contest's output</h3>
        <textarea readOnly value={outputStart} rows={Math.min(9, outputStart.split('\n').length)} />
      </label>
      <Downloads downloads={downloads} disabled={busy} />
    </>
  );
}

export function ProblemView({ problem }: { problem: Problem }): VNode {
  const [input, keepInput] = useState<Input>(problem.example);
  const [typed, setTyped] = useState<Readonly<Record<string, string>>>({});
  const [loading, setLoading] = useState<{ task?: string; failure?: string }>({});
  const setInput = (next: Input): void => {
    keepInput(next);
    setLoading({});
  };
  const question = useMemo(() => {
    const settings = Object.fromEntries(
      Object.entries(typed).map(([symbol, text]) => [symbol, text === '' ? undefined : Number(text)]),
    );
    return { name: problem.name, input, settings };
  }, [problem, input, typed]);
  const { value: answer, failure, busy } = useLatest<Answer>(() => services.answer(question), [question]);
  const load = (task: string, coming: Promise<Input>): void => {
    setLoading({ task });
    coming.then(setInput, (error: Error) => setLoading({ failure: error.message }));
  };
  const open = (file: File): void => load(`Reading ${file.name}`, services.editable(file));
  return (
    <DropZone look="view" onFile={open}>
      <div class="intro">
        <h1>{problem.summary}</h1>
        <p class="quiet">
          Codeforces {problem.code}. {problem.statement}
        </p>
      </div>
      <div class="side">
        <section class="card">
          <Editor label="Input" input={input} error={answer?.error} onChange={setInput} />
          {problem.settings.map(({ symbol, meaning }) => (
            <Field
              key={symbol}
              type="number"
              label={capitalised(meaning)}
              value={typed[symbol] ?? ''}
              onChange={(text) => setTyped({ ...typed, [symbol]: text })}
            />
          ))}
          <div class="row">
            <FileButton label="Open or drop a file" onFile={open} />
            <button type="button" onClick={() => setInput(problem.example)}>
              Example
            </button>
          </div>
          {(failure ?? loading.failure) && <Alert>{failure ?? loading.failure}</Alert>}
        </section>
        <Generator
          problem={problem}
          onGenerate={(options) => load('Generating', services.generate(problem.name, options))}
        />
        <OutputCheck question={question} />
      </div>
      <section class="card result" aria-busy={busy}>
        {answer && <Result problem={problem} answer={answer} busy={busy} />}
      </section>
      <Progress task={loading.task ?? (busy && 'Solving')} />
    </DropZone>
  );
}
