import { wrapped } from '../base/words.js';
import { draw } from './draw.js';
import type { Figure } from './figure.js';
import { add, SVG_NAMESPACE } from './svg.js';

const WIDTH = 760;
const BORDER = 20;

/** A figure as a file that stands alone, with its title and note, on white. */
export function svgFile(figure: Figure, document: Document): string {
  const svg = draw(figure, WIDTH, document);
  const notes = wrapped(figure.note ?? '', 116);
  const top = BORDER + 26 + 16 * notes.length;
  const box = {
    x: -BORDER,
    y: -top,
    width: WIDTH + 2 * BORDER,
    height: Number(svg.getAttribute('height')) + top + BORDER,
  };
  const attributes = {
    xmlns: SVG_NAMESPACE,
    viewBox: Object.values(box).join(' '),
    width: box.width,
    height: box.height,
    color: '#1c2430',
  };
  for (const [name, value] of Object.entries(attributes)) svg.setAttribute(name, String(value));
  svg.querySelector('title')?.after(add(svg, 'rect', { ...box, fill: '#fff' }));
  add(svg, 'text', { y: BORDER + 12 - top, 'text-anchor': 'start', 'font-size': 16, 'font-weight': 600 }, figure.title);
  for (const [i, line] of notes.entries())
    add(svg, 'text', { y: BORDER + 32 + 16 * i - top, 'text-anchor': 'start' }, line);
  return `${svg.outerHTML.replaceAll('"var(--paper)"', '"#fff"')}\n`;
}
