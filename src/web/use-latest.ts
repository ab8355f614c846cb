import { useEffect, useRef, useState } from 'preact/hooks';

export interface Latest<Value> {
  /** The last one that came. It stays while the next is on its way. */
  readonly value?: Value;
  readonly failure?: string;
  readonly busy: boolean;
}

/** Runs `job` whenever `inputs` change, one run at a time, skipping inputs that are out of date by their turn. */
export function useLatest<Value>(job: () => Promise<Value>, inputs: readonly unknown[]): Latest<Value> {
  const [done, setDone] = useState<{ value?: Value; failure?: string; inputs?: readonly unknown[] }>({});
  const running = useRef(false);
  const busy = !done.inputs || inputs.some((input, i) => input !== done.inputs?.[i]);
  useEffect(() => {
    if (!busy || running.current) return;
    running.current = true;
    job()
      .then(
        (value) => ({ value }),
        (error: Error) => ({ failure: error.message }),
      )
      .then((result) => {
        running.current = false;
        setDone({ ...result, inputs });
      });
  });
  return { value: done.value, failure: done.failure, busy };
}
