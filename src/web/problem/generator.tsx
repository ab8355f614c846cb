import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type GenerateOptions, SIZES } from '../../contest/judging/generate.js';
import type { Problem } from '../../contest/problem.js';
import { Choice, Field, Panel } from '../controls.js';

export function Generator({
  problem,
  onGenerate,
}: {
  problem: Problem;
  onGenerate(options: GenerateOptions): void;
}): VNode {
  const [shape, setShape] = useState(problem.contest.shapes[0].name);
  const [size, setSize] = useState('small');
  const [seed, setSeed] = useState({ text: '1', used: false });
  const generate = (): void => {
    // Pressing again gives a new input, and the box still shows the seed that made it.
    const next = Number(seed.text) + (seed.used ? 1 : 0);
    setSeed({ text: `${next}`, used: true });
    onGenerate({ shape, size: size as GenerateOptions['size'], seed: next });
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
          <Field label="Seed" type="number" value={seed.text} onChange={(text) => setSeed({ text, used: false })} />
        </div>
        <button type="button" onClick={generate}>
          Generate
        </button>
      </Panel>
    </section>
  );
}
