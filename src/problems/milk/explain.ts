import { counted, grouped } from '../../base/words.js';
import { type Figure, type Layer, type Look, spreadOver } from '../../charts/figure.js';
import { type Explanation, listedIfSmall, MOST_BARS, MOST_STEPS, SAMPLES, shownOf } from '../../contest/problem.js';
import type { Milk, MilkSolution } from './input.js';

/** What can be drunk by a day, and the cartons that expire by it. */
export interface Due {
  readonly day: number;
  readonly room: number;
  readonly fridge: number;
  readonly bought: number;
  /** In the shop, and not bought. */
  readonly left: number;
}

type Cartons = Pick<Due, 'fridge' | 'bought' | 'left'>;

/** One last bar with every carton, for when some outlast the days that are drawn. */
function laterBar({ fridge, bought, left }: Cartons, day: number, from: number, to: number): Layer[] {
  const part = (name: string, look: Look, low: number, count: number): Layer => ({
    name,
    look,
    kind: 'boxes',
    data: count > 0 ? [{ from, to, low, high: low + count }] : [],
  });
  const label = { x: (from + to) / 2, y: 1.06 * (fridge + bought + left), text: `After day ${grouped(day)}` };
  return [
    part('Fridge', 'main', 0, fridge),
    part('Bought', 'second', fridge, bought),
    part('Left in the shop', 'faint', fridge + bought, left),
    { look: 'ink', kind: 'labels', data: [label] },
  ];
}

function picture(due: (day: number) => Due, lastDay: number, proofDay: number, all: Cartons): Figure {
  const cartons = all.fridge + all.bought + all.left;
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
  const outlasting = cartons - end.fridge - end.bought - end.left;
  const top = Math.max(cartons, Math.min(end.room, 2 * cartons));
  const barWidth = asBars ? 1 : lastDay / 20;
  const later = outlasting > 0 ? laterBar(all, lastDay, lastDay + 0.64 * barWidth, lastDay + 1.36 * barWidth) : [];
  const proof = proofDay < 0 ? [] : [due(proofDay)];
  const overflows = proof.some(({ fridge, room }) => fridge > room);
  const notes = [
    (cartons > 1000 || days.length <= lastDay) &&
      `Summarised: ${counted(cartons, 'carton')} are counted by expiry, on ${days.length > lastDay ? 'each' : days.length} of ${grouped(lastDay + 1)} days.`,
    outlasting > 0 &&
      `The last bar adds the ${counted(outlasting, 'carton')} that outlast${outlasting === 1 ? 's' : ''} day ${grouped(lastDay)}, when all could have been drunk.`,
  ];
  const reach = asBars ? [-0.5, 0.5] : [0];
  return {
    title: 'Cartons due by each day, against what can be drunk by then',
    note: notes.filter(Boolean).join(' ') || undefined,
    x: { label: 'Day', from: asBars ? -0.5 : 0, to: lastDay + (outlasting > 0 ? 1.5 * barWidth : asBars ? 0.5 : 0) },
    y: { label: 'Cartons', to: top },
    layers: [
      band('Fridge', 'main', ({ fridge, room }) => [0, Math.min(fridge, room)]),
      band('Too many', 'alarm', ({ fridge, room }) => [Math.min(fridge, room), fridge]),
      band('Bought', 'second', ({ fridge, bought }) => [fridge, fridge + bought]),
      band('Left in the shop', 'faint', ({ fridge, bought, left }) => [fridge + bought, fridge + bought + left]),
      ...later,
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

function runningCounts(expiries: ArrayLike<number>, lastDay: number): Uint32Array {
  const counts = new Uint32Array(lastDay + 1);
  for (let i = 0; i < expiries.length; i++) if (expiries[i] <= lastDay) counts[expiries[i]]++;
  for (let day = 1; day <= lastDay; day++) counts[day] += counts[day - 1];
  return counts;
}

const MOST_CARTONS_STEPPED = 1000;
const MOST_IDLE_DAYS = 14;

function steps({ perDay, fridge }: Milk, bought: ArrayLike<number>): Explanation['steps'] {
  const count = fridge.length + bought.length;
  if (count > MOST_CARTONS_STEPPED || count / perDay > MOST_STEPS) return [];
  const cartons = [
    ...Array.from(fridge, (expiry) => ({ expiry, origin: 'fridge' })),
    ...Array.from(bought, (expiry) => ({ expiry, origin: 'bought' })),
  ].sort((a, b) => a.expiry - b.expiry);
  const days: { x: number; text: string }[] = [];
  for (let day = 0; cartons.length > 0; day++) {
    const drunk = cartons.splice(0, perDay).map(({ expiry, origin }) => `${expiry} (${origin})`);
    const spoilt = cartons.filter(({ expiry }) => expiry <= day).length;
    const ending =
      spoilt > 0 ? `That leaves ${counted(spoilt, 'carton')} to spoil.` : `That leaves ${cartons.length || 'none'}.`;
    days.push({ x: day, text: `Day ${day}: drink what expires on day ${listedIfSmall(drunk)}. ${ending}` });
    if (spoilt > 0) break;
  }
  return days;
}

function words(
  { perDay, fridge, shop }: Milk,
  solution: MilkSolution,
  proved: Due | undefined,
): Pick<Explanation, 'headline' | 'plan' | 'proof'> {
  const [day, room, own] = [proved?.day, proved?.room, proved?.fridge].map((value) => grouped(value ?? 0));
  if (!solution.feasible) {
    return {
      headline: 'The fridge alone wastes milk, so the answer is -1.',
      plan: 'No purchase can help, since more cartons only add to what must be drunk.',
      proof: `By day ${day}, ${own} of the fridge's cartons expire, but only ${room} can be drunk by then.`,
    };
  }
  const { count, bought } = solution;
  const cartons = fridge.length + count;
  const which =
    count === 0
      ? 'Leave the shop alone.'
      : count === shop.length
        ? 'Take the whole shop.'
        : `Take what expires last: ${count === 1 ? 'position' : 'positions'} ${listedIfSmall(bought)}.`;
  const drinking =
    cartons === 0
      ? ''
      : ` At ${grouped(perDay)} a day, soonest expiry first, everything is drunk in time, ending on day ${grouped(Math.ceil(cartons / perDay) - 1)}.`;
  const [early, late] = proved
    ? [proved.room - proved.fridge, shop.length - proved.bought - proved.left].map(grouped)
    : [];
  return {
    headline: `Buy ${grouped(count)} of the shop's ${counted(shop.length, 'carton')}.`,
    plan: which + drinking,
    proof: proved
      ? `By day ${day} only ${room} can be drunk, and the fridge takes ${own} of those places. That leaves room for ${early} of the shop's cartons that expire by then. Of those that last longer it has only ${late}, so no purchase can pass ${early} + ${late} = ${grouped(count)}.`
      : 'Nothing is left in the shop, so no purchase is larger.',
  };
}

export function explain(instance: Milk, solution: MilkSolution): Explanation {
  const { perDay, fridge, shop } = instance;
  const proofDay = solution.proof?.day ?? -1;
  const bought = solution.feasible ? new Float64Array(solution.bought).map((position) => shop[position - 1]) : [];
  const onSale = solution.feasible ? shop : [];
  // After this day, all that could be had has been drunk.
  const allDrunk = Math.max(1, Math.ceil((fridge.length + onSale.length) / perDay) - 1);
  // A few more days are worth drawing if they show each carton on its own day.
  const isShort = fridge.length + onSale.length <= MOST_STEPS;
  const lastExpiry = isShort ? Math.max(0, ...Array.from(fridge), ...Array.from(onSale)) : 0;
  const lastDay = lastExpiry <= allDrunk + MOST_IDLE_DAYS ? Math.max(allDrunk, lastExpiry) : allDrunk;
  const drunk = fridge.length + bought.length;
  const [inFridge, inBought, inShop] = [fridge, bought, onSale].map((expiries) => runningCounts(expiries, lastDay));
  const due = (day: number): Due => ({
    day,
    room: perDay * (day + 1),
    fridge: inFridge[day],
    bought: inBought[day],
    left: inShop[day] - inBought[day],
  });
  const days = spreadOver(0, lastDay, shownOf(lastDay + 1), proofDay).map(due);
  return {
    ...words(instance, solution, proofDay < 0 ? undefined : due(proofDay)),
    table: {
      caption: `Cartons that expire by ${days.length > lastDay ? 'each day' : `${days.length} of the ${grouped(lastDay + 1)} days`}`,
      headings: ['Day', 'Can be drunk', 'Fridge', 'Bought', 'Spare', 'Not bought'],
      rows: days.map(({ day, room, fridge: own, bought: taken, left }) => [
        grouped(day) + (day === proofDay ? ' (proof)' : ''),
        ...[room, own, taken, room - own - taken, left].map(grouped),
      ]),
    },
    figures: [
      picture(due, lastDay, proofDay, {
        fridge: fridge.length,
        bought: bought.length,
        left: onSale.length - bought.length,
      }),
    ],
    steps: steps(instance, bought),
    whyNoSteps:
      drunk === 0
        ? 'it has no cartons'
        : `it has ${counted(drunk, 'carton')} for ${counted(Math.ceil(drunk / perDay), 'day')}, and the most is ${grouped(MOST_CARTONS_STEPPED)} cartons or ${MOST_STEPS} days`,
  };
}
