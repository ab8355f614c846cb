import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Figure } from '../../charts/figure.js';
import type { Explanation } from '../../contest/problem.js';
import { LiveChart } from '../chart.js';

/** The main figure, with a cursor that steps through the plan. */
export function Stepper({ explanation }: { explanation: Explanation }): VNode {
  const { figures, steps, whyNoSteps } = explanation;
  // A place belongs to one plan, and a new plan starts again.
  const [place, setPlace] = useState({ explanation, at: 0 });
  const at = place.explanation === explanation ? place.at : 0;
  const goTo = (wanted: number): void => setPlace({ explanation, at: Math.max(0, Math.min(steps.length, wanted)) });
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
  return (
    <>
      <LiveChart figure={figure} />
      {steps.length === 0 ? (
        <p class="quiet">There is no stepping through this plan: {whyNoSteps}.</p>
      ) : (
        <div class="stepper">
          <div class="row">
            <button type="button" aria-disabled={at === 0} onClick={() => goTo(at - 1)}>
              Back
            </button>
            <input
              type="range"
              aria-label="Step"
              min={0}
              max={steps.length}
              value={at}
              onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
            />
            <button type="button" aria-disabled={at === steps.length} onClick={() => goTo(at + 1)}>
              Next
            </button>
          </div>
          <p aria-live="polite">{step?.text ?? 'Press Next to step through the plan.'}</p>
        </div>
      )}
    </>
  );
}
