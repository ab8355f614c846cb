import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Figure } from '../../charts/figure.js';
import type { Explanation } from '../../contest/problem.js';
import { LiveChart } from '../chart.js';

/** The main figure, with a cursor that steps through the plan. */
export function Stepper({ explanation: { figures, steps } }: { explanation: Explanation }): VNode {
  const [wanted, setWanted] = useState(0);
  const at = Math.min(wanted, steps.length);
  const step = steps[at - 1];
  const figure = useMemo((): Figure => {
    const [main] = figures;
    if (!step) return main;
    const [low, high] = 'rows' in main.y ? [-0.5, main.y.rows.length - 0.5] : [0, 1.1 * (main.y.to || 1)];
    const cursor = {
      look: 'cursor',
      kind: 'boxes',
      data: [{ from: step.x - 0.5, to: step.x + 0.5, low, high }],
    } as const;
    return { ...main, layers: [cursor, ...main.layers] };
  }, [figures, step]);
  const move = (by: number): void => setWanted(Math.max(0, Math.min(steps.length, at + by)));
  return (
    <>
      <LiveChart figure={figure} />
      {steps.length > 0 && (
        <div class="stepper">
          <div class="row">
            <button type="button" aria-disabled={at === 0} onClick={() => move(-1)}>
              Back
            </button>
            <input
              type="range"
              aria-label="Step"
              min={0}
              max={steps.length}
              value={at}
              onInput={(event) => setWanted(event.currentTarget.valueAsNumber)}
            />
            <button type="button" aria-disabled={at === steps.length} onClick={() => move(1)}>
              Next
            </button>
          </div>
          <p aria-live="polite">{step?.text ?? 'Press Next to step through the plan.'}</p>
        </div>
      )}
    </>
  );
}
