import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { field } from '../../contest/io/field.js';
import { type GenerateOptions, SIZES } from '../../contest/judging/generate.js';
import { LARGEST_SEED } from '../../contest/judging/random.js';
import type { Problem } from '../../contest/problem.js';
import { Choice, Field, Panel, Progress } from '../controls.js';
import { StoppableWorker } from '../services.js';
import type { Draft } from './draft.js';
import { typedNumber } from './typed-number.js';

const SEED = field('seed', 'seed', 0, LARGEST_SEED);

export function Generator({ problem, draft }: { problem: Problem; draft: Draft }): VNode {
  const worker = useMemo(() => new StoppableWorker(), []);
  const [shape, setShape] = useState(problem.contest.shapes[0].name);
  const [size, setSize] = useState('small');
  const [seed, setSeed] = useState({ text: '1', used: false });
  const [busy, setBusy] = useState(false);
  const { value: typedSeed, error } = typedNumber(seed.text, SEED);
  const generate = async (): Promise<void> => {
    if (typedSeed === undefined) return;
    // Pressing again gives a new input, and the box still shows the seed that made it.
    const next = (typedSeed + (seed.used ? 1 : 0)) % (LARGEST_SEED + 1);
    const options = { shape, size: size as GenerateOptions['size'], seed: next };
    setSeed({ text: `${next}`, used: true });
    setBusy(true);
    await draft.receive(
      'The generated input',
      worker.run(async (services) => services.generate(problem.name, options)),
    );
    setBusy(false);
  };
  return (
    <section class="card">
      <Panel title="Generate an input">
        <Choice
          label="Shape"
          value={shape}
          onChange={setShape}
          choices={problem.contest.shapes.map(({ name }) => name)}
        />
        <p class="quiet hint">{problem.contest.shapes.find(({ name }) => name === shape)?.description}</p>
        <div class="fields">
          <Choice label="Size" value={size} onChange={setSize} choices={Object.keys(SIZES)} />
          <Field label="Seed" value={seed.text} error={error} onChange={(text) => setSeed({ text, used: false })} />
        </div>
        <button type="button" aria-disabled={typedSeed === undefined} onClick={generate}>
          Generate
        </button>
      </Panel>
      <Progress task={busy && 'Generating'} />
    </section>
  );
}
