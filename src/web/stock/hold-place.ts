import { useEffect } from 'preact/hooks';

/** Keeps the box being typed in where it is on the screen, while the answers above it grow and shrink. */
export function useHeldPlace(): void {
  useEffect(() => {
    let held: { box: Element; top: number } | undefined;
    const note = (): void => {
      const box = document.activeElement;
      const top = box?.getBoundingClientRect().top ?? -1;
      held = box?.matches('.stock input:not([type=file])') && top >= 0 && top < innerHeight ? { box, top } : undefined;
    };
    const observer = new ResizeObserver(() => {
      if (held?.box === document.activeElement) scrollBy(0, held.box.getBoundingClientRect().top - held.top);
    });
    const listening = new AbortController();
    for (const type of ['focusin', 'scroll']) addEventListener(type, note, { signal: listening.signal });
    observer.observe(document.body);
    return () => {
      listening.abort();
      observer.disconnect();
    };
  }, []);
}
