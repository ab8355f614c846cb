import { counted, grouped } from '../../base/words.js';
import { type Figure, type Layer, type Look, spreadOver } from '../../charts/figure.js';
import { MOST_BARS, SAMPLES } from '../../contest/explanation.js';

/** What can be drunk by a day, and the cartons that expire by it. */
export interface Due {
  readonly day: number;
  readonly room: number;
  readonly fridge: number;
  readonly bought: number;
  /** In the shop, and not bought. */
  readonly left: number;
}

export function picture(due: (day: number) => Due, lastDay: number, proofDay: number, cartons: number): Figure {
  const days = spreadOver(0, lastDay, SAMPLES, proofDay).map(due);
  const asBars = lastDay < MOST_BARS;
  const band = (name: string, look: Look, bounds: (day: Due) => [number, number]): Layer => {
    const levels = days.map((day) => ({ x: day.day, low: bounds(day)[0], high: bounds(day)[1] }));
    const filled = levels.filter(({ low, high }) => high > low);
    if (!asBars) return { name, look, kind: 'area', data: filled.length > 0 ? levels : [] };
    return {
      name,
      look,
      kind: 'boxes',
      data: filled.map(({ x, low, high }) => ({ from: x - 0.36, to: x + 0.36, low, high })),
    };
  };
  const end = due(lastDay);
  const shown = end.fridge + end.bought + end.left;
  const top = Math.max(shown, Math.min(end.room, 2 * cartons));
  const proof = proofDay < 0 ? [] : [due(proofDay)];
  const overflows = proof.some(({ fridge, room }) => fridge > room);
  const notes = [
    (cartons > 1000 || days.length <= lastDay) &&
      `Summarised: ${counted(cartons, 'carton')} are counted by expiry, on ${days.length > lastDay ? 'each' : days.length} of ${grouped(lastDay + 1)} days.`,
    shown < cartons &&
      `Not drawn: ${counted(cartons - shown, 'carton')} that outlast${cartons - shown === 1 ? 's' : ''} day ${grouped(lastDay)}, when all could have been drunk.`,
  ];
  const reach = asBars ? [-0.5, 0.5] : [0];
  return {
    title: 'Cartons due by each day, against what can be drunk by then',
    note: notes.filter(Boolean).join(' ') || undefined,
    x: { label: 'Day', from: asBars ? -0.5 : 0, to: lastDay + (asBars ? 0.5 : 0) },
    y: { label: 'Cartons', to: top },
    layers: [
      band('Fridge', 'main', ({ fridge, room }) => [0, Math.min(fridge, room)]),
      band('Too many', 'alarm', ({ fridge, room }) => [Math.min(fridge, room), fridge]),
      band('Bought', 'second', ({ fridge, bought }) => [fridge, fridge + bought]),
      band('Left in the shop', 'faint', ({ fridge, bought, left }) => [fridge + bought, fridge + bought + left]),
      {
        name: 'Can be drunk',
        look: 'ink',
        kind: 'line',
        data: days.flatMap(({ day, room }) =>
          reach.map((side) => ({ x: day + side, y: Math.min(room, 100 * (top + 1)) })),
        ),
      },
      {
        name: overflows ? 'Day that overflows' : 'Day that proves it',
        look: 'alarm',
        kind: 'rules',
        data: proof.map(({ day, fridge, room }) => ({
          x: day,
          text: `Day ${grouped(day)}${overflows ? `: ${grouped(fridge - room)} too many` : ' is full'}`,
        })),
      },
    ],
  };
}
