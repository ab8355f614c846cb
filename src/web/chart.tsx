import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { draw } from '../charts/draw.js';
import type { Figure } from '../charts/figure.js';
import { Framed } from '../views/parts.js';

/** A figure that is drawn again whenever its room changes. */
export function LiveChart({ figure }: { figure: Figure }): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = holder.current as HTMLDivElement;
    // A hidden view has no width, and keeps its last drawing.
    const measure = (): void => setWidth((last) => element.clientWidth || last);
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (width > 0) holder.current?.replaceChildren(draw(figure, Math.max(280, width), document));
  }, [figure, width]);
  return (
    <Framed figure={figure}>
      <div ref={holder} />
    </Framed>
  );
}
