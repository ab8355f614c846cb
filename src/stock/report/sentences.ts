import { fromIso, inWords, LAST_DAY, toIso } from '../../base/calendar.js';
import { counted } from '../../base/words.js';
import {
  isPlanned,
  type OfferLimit,
  type OfferLinePlan,
  type PlannedItem,
  type StockPlan,
  type StockProblem,
} from '../model/plan.js';
import { money, quantity, roundedUp } from './wording.js';

function lastDayOfCover({ today, terms }: StockPlan): string | undefined {
  return terms.cover === null ? undefined : toIso(Math.min(LAST_DAY, (fromIso(today) as number) + terms.cover - 1));
}

function aboutWaste(item: PlannedItem, { today, terms }: StockPlan): string[] {
  if (item.firstWaste === null) return [];
  const wasting = item.lots.filter(({ waste }) => waste > 0);
  const last = wasting.reduce(
    (latest, { expiry }) => ((expiry as string) > latest ? (expiry as string) : latest),
    item.firstWaste,
  );
  const amount = `${roundedUp(item, item.waste)}${item.wasteCost ? `, worth ${money(item.wasteCost)},` : ''}`;
  const when =
    last === item.firstWaste ? `on ${inWords(last)}` : `from ${inWords(item.firstWaste)} to ${inWords(last)}`;
  return [
    `${amount} ${last < today ? 'expired' : 'will expire'} unused ${when}${terms.margin > 0 ? `, as use stops ${counted(terms.margin, 'day')} before` : ''}.`,
  ];
}

function aboutOrder(item: PlannedItem, plan: StockPlan): string[] {
  const { runsOut, short, shortAfterOffer = short } = item;
  const [due] = item.lots.flatMap(({ arrives }) => (arrives && runsOut && arrives > runsOut ? [arrives] : [])).sort();
  const gap = due ? `, before your order arrives on ${inWords(due)}` : '';
  const running =
    runsOut === null ? [] : [`It runs out ${runsOut === plan.today ? 'today' : `on ${inWords(runsOut)}`}${gap}.`];
  if (!short) return running;
  const rest =
    shortAfterOffer === short
      ? ''
      : `, or ${shortAfterOffer ? roundedUp(item, shortAfterOffer) : 'nothing'} if you take the offer`;
  return [
    ...running,
    `To last through ${inWords(lastDayOfCover(plan) as string)}, order ${roundedUp(item, short)}${item.onOrder > 0 ? ' more' : ''}${rest}.`,
  ];
}

function aboutOffer(
  { offered, accept = 0, cost, limit, limitDate, acceptBound }: PlannedItem,
  plan: StockPlan,
): string[] {
  if (!offered) return [];
  const price = accept > 0 && cost ? `, for ${money(cost)}` : '';
  if (!limit) return [`Take all ${quantity(offered)} offered${price}: it adds no waste.`];
  const date = limitDate ? inWords(limitDate) : 'the end of the calendar';
  const [more, rest] = accept > 0 ? ['more', 'the rest'] : ['any', 'it'];
  const reasons: Record<OfferLimit, string> = {
    'own-stock': `${more} would push your own stock past ${date}`,
    'offer-expiry': `${more} would still be unused after ${date}, its last usable day`,
    cover: accept > 0 ? `no more is needed through ${date}` : `none is needed through ${date}`,
    'min-life': `${rest} expires ${plan.terms.minLife > 0 ? `less than ${counted(plan.terms.minLife, 'day')} after` : 'before'} delivery`,
    'whole-packs': `${rest} is not a whole pack`,
    'no-use': 'the item is not being used',
  };
  const taking = `Take ${accept > 0 ? quantity(accept) : 'none'} of the ${quantity(offered)} offered${price}: ${reasons[limit]}.`;
  if (acceptBound === undefined) return [taking];
  return [
    taking,
    `Pack sizes are mixed, so another choice might take more, but none above the bound of ${quantity(acceptBound)}.`,
  ];
}

/** Why this much of an offered line is accepted, in words that can go to the donor. */
export function offerLineReason(line: OfferLinePlan, item: PlannedItem, { terms }: StockPlan): string {
  if (line.quantity === 0) return 'None is offered.';
  if (!line.limit) return 'All of it can be used in time.';
  const date = line.limitDate ? inWords(line.limitDate) : 'the end of the calendar';
  const [more, rest] = line.accept > 0 ? ['More', 'The rest'] : ['It', 'It'];
  const others = (item.accept ?? 0) > line.accept ? ', beside the other lots accepted' : '';
  const pack = line.accept === 0 && (line.pack ?? 1) > 1 ? `A pack of ${quantity(line.pack ?? 1)}` : more;
  const reasons: Record<OfferLimit, string> = {
    'own-stock': `${pack} would leave stock already held to expire unused after ${date}${others}.`,
    'offer-expiry': `${pack} could not be used up by ${date}${others}.`,
    cover: `${line.accept > 0 || others ? 'No more' : 'None'} is needed through ${date}${others}.`,
    'min-life':
      terms.minLife > 0
        ? `It would have less than ${counted(terms.minLife, 'day')} of life on arrival.`
        : 'It would expire before it arrives.',
    'whole-packs': `${rest} is less than a whole pack.`,
    'no-use': 'The item is not in use.',
  };
  return reasons[line.limit];
}

/** A plain sentence for each decision about an item. */
export function decisions(item: PlannedItem, plan: StockPlan): string[] {
  return [...aboutWaste(item, plan), ...aboutOrder(item, plan), ...aboutOffer(item, plan)];
}

export const whyLeftOut = ({ file, row, cause }: StockProblem): string =>
  `${file}, row ${row}: ${cause}${/[.?]$/.test(cause) ? '' : '.'}`;

/** The cost of all waste, and of all that is accepted, where there are prices. */
export function totalCosts({ items }: StockPlan): { label: string; text: string }[] {
  return (
    [
      ['Waste costs', 'wasteCost'],
      ['The purchase costs', 'cost'],
    ] as const
  ).flatMap(([label, field]) => {
    const costs = items.filter(isPlanned).map((item) => item[field]);
    const sum = money(costs.reduce<number>((total, cost) => total + (cost ?? 0), 0));
    return costs.every((cost) => cost === undefined)
      ? []
      : [{ label, text: costs.includes(null) ? `at least ${sum}` : sum }];
  });
}

/** The terms that the figures rest on. */
export function termsInWords(plan: StockPlan): string[] {
  const { arrives, cover, margin, minLife, useFactor } = plan.terms;
  const hasOffer = plan.items.some((item) => 'accept' in item);
  const sentences: [boolean, string][] = [
    [true, `Today is taken as ${inWords(plan.today)} (${plan.today}).`],
    [arrives !== plan.today, `Delivery is on ${inWords(arrives)}.`],
    [cover !== null, `Stock should last ${counted(cover ?? 0, 'day')}.`],
    [margin > 0, `A lot is not used in the last ${counted(margin, 'day')} of its life.`],
    [minLife > 0, `An offered lot needs ${counted(minLife, 'day')} of life on delivery.`],
    [useFactor !== 1, `Every rate of use is multiplied by ${quantity(useFactor)}.`],
    [
      hasOffer && cover === null,
      'With no cover set, what to take is a ceiling, not advice: it is the most that adds no waste.',
    ],
  ];
  return sentences.filter(([applies]) => applies).map(([, sentence]) => sentence);
}

export const MODEL = [
  'Use is steady, and each day takes from the lots that expire first.',
  'A lot can be used on its expiry day. Use that cannot be met on its day is lost, not made up later.',
  'Waste, run-out and what to order are reckoned without the offer.',
];
