// The parts of a chart that Plot does not draw: patterns, and a legend that stays inside the one SVG.
import { printable } from '../base/quote.js';
import type { Layer, Look } from './figure.js';
import { LOOKS, textWidth } from './looks.js';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

export function add(
  parent: Element,
  tag: string,
  attributes: Record<string, string | number | undefined>,
  text?: string,
): Element {
  const child = parent.ownerDocument.createElementNS(SVG_NAMESPACE, tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) child.setAttribute(name, String(value));
  if (text !== undefined) child.textContent = printable(text);
  parent.appendChild(child);
  return child;
}

/** `chart` keeps one chart's patterns apart from another's in the same page. */
export const fillOf = (chart: string, look: Look): string => `url(#${chart}-${look})`;

export function addPatterns(svg: Element, chart: string): void {
  const definitions = add(svg, 'defs', {});
  for (const [look, { colour, fillOpacity, pattern }] of Object.entries(LOOKS)) {
    const tile = add(definitions, 'pattern', {
      id: `${chart}-${look}`,
      width: 7,
      height: 7,
      patternUnits: 'userSpaceOnUse',
    });
    add(tile, 'rect', { width: 7, height: 7, fill: colour, 'fill-opacity': fillOpacity });
    if (pattern) add(tile, 'path', { d: pattern, stroke: colour, 'stroke-width': 1.5, 'stroke-linecap': 'round' });
  }
}

export const LEGEND_LINE = 20;

interface Key {
  readonly layer: Layer;
  readonly x: number;
  readonly line: number;
}

export function legendKeys(layers: readonly Layer[], width: number): Key[] {
  const keys: Key[] = [];
  let [x, line] = [0, 0];
  for (const layer of layers) {
    if (!layer.name || keys.some((key) => key.layer.name === layer.name)) continue;
    const needed = 26 + textWidth(layer.name);
    if (x > 0 && x + needed > width) [x, line] = [0, line + 1];
    keys.push({ layer, x, line });
    x += needed + 18;
  }
  return keys;
}

const SYMBOLS = {
  circle: 'M5.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0 -9 0',
  diamond: 'M10-6L14 0L10 6L6 0Z',
  triangle: 'M10-5.5L15.5 4.5H4.5Z',
  square: 'M6-4H14V4H6Z',
};

export function addLegend(svg: Element, chart: string, keys: readonly Key[], top: number): void {
  for (const { layer, x, line } of keys) {
    const { colour, dash, symbol } = LOOKS[layer.look];
    const key = add(svg, 'g', { transform: `translate(${x + 1},${top + line * LEGEND_LINE})` });
    const stroke = { stroke: colour, 'stroke-width': 2, 'stroke-dasharray': dash };
    if (layer.kind === 'line') add(key, 'path', { d: 'M0 0H20', ...stroke });
    else if (layer.kind === 'rules') add(key, 'path', { d: 'M10-7V7', ...stroke });
    else if (layer.kind === 'dots') add(key, 'path', { d: SYMBOLS[symbol], fill: colour });
    else add(key, 'rect', { y: -6, width: 20, height: 12, fill: fillOf(chart, layer.look), stroke: colour });
    add(key, 'text', { x: 26, y: 4, 'text-anchor': 'start' }, layer.name);
  }
}
