// What columns are called, by stock systems and by people.
import { type Period, periodNamed } from '../terms.js';
import { ROLES, type Role } from './roles.js';

/** Lower-case words alone: `expiryDate`, `EXPIRY_DATE` and `Expiry date:` are all `expiry date`. */
function words(heading: string): string {
  const spaced = heading
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/([a-z]{2})([A-Z][a-z])/g, '$1 $2');
  return spaced
    .toLowerCase()
    .replace(/#/g, ' no ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

const GOODS = 'item|product|article|material|commodity|drug|medicine|medication|part|catalog(ue)?';
const THING = `(${GOODS}|inventory|stock|stock item)`;
const PIECE = '(unit|piece|tablet|capsule|dose|vial)';
const PACK = '(pack|packet|package|box|carton|case)';
const UNITS = `(${PIECE}s|pcs|${PACK}e?s)`;
const COUNT = `(qty|quantity|quantities|amount|count|${UNITS})`;
const IN_UNITS = `( (in )?${UNITS})?`;
const USE = '(use|usage|used|consumption|consumed|demand|need|rate|issues|issued|dispensed|sales|average)';
const PERIOD = '(day|week|month|quarter|year|annum|wk|mo|mth|yr)';
const PERIODIC = '(daily|weekly|monthly|quarterly|yearly|annual)';
const AVERAGE = '((average|avg|av|mean|estimated|est|expected|adjusted) )?';

/** For each role, best first. Spaces are optional, since `expirationdate` is common too. */
const NAMES: Readonly<Record<Role, readonly string[]>> = {
  item: [
    `(${THING} )?code|sku`,
    `${THING} (no|number|ref|reference)|(item|product|article|part) id|internal reference`,
    `${GOODS}|stock item`,
    'ndc|gtin|barcode',
  ],
  name: [
    `(${THING} |generic |part detail )?name( (and )?strength)?|inventory text|name of ${THING}`,
    `(${GOODS}|stock item)( (and )?strength)?`,
    `(${THING} )?(description|desc)|(${GOODS})s|brand name|particulars|preparation|supply|vaccine|reagent|food`,
  ],
  lot: [
    '(stock )?(serial )?(lot|batch)( (lot|batch|serial))?( (no|number|code|label|id|name))?',
    'serial( (no|number))?',
  ],
  quantity: [
    `physical (qoh|stock|${COUNT})|counted( ${COUNT})?`,
    `available( ${COUNT}| stock)?${IN_UNITS}|(${COUNT}|stock) available${IN_UNITS}`,
    `((stock|balance|${COUNT}) )?(on hand|in stock|in hand)( ${COUNT})?${IN_UNITS}|(ob )?(soh|qoh)`,
    `(current|closing|balance|bal|actual|remaining|stock|stock lot|lot|batch) (qty|quantity|stock|balance)${IN_UNITS}`,
    `balance|remaining|${COUNT} (remaining|left|balance)`,
    `(offer(ed)? |donated )?(qty|quantity|quantities)( (offered|on offer))?${IN_UNITS}|(${COUNT} )?offered`,
    `total (qty|quantity|units)|(stock( level)?|count)${IN_UNITS}`,
    `((number|no) of )?(${PIECE}s|pcs)`,
    `((number|no) of )?${PACK}e?s`,
    'amount',
  ],
  expiry: [
    '(stock lot |lot |batch )?(expiry|expiration|expire|expires|expiring|exp)( (date|dt|on|at|month))?',
    'date of (expiry|expiration)|expired date|(best before( end)?|use by|best by|use before|valid (until|to|till))( date)?',
    'bbd|bbe|bud|beyond use date|sell by( date)?|earliest expiry( date)?',
  ],
  arrives: [
    '(expected )?(arrives|arrival|arriving|eta)( (date|on))?|date (of arrival|expected|due)',
    'expected( (delivery|receiving|receipt))?( (date|on))?|delivery( date)?|due( in| date)?',
  ],
  pack: [`${PACK} (size|qty|quantity)|(${PIECE}s|qty|quantity) (per|a|in a|in) ${PACK}`, 'pack'],
  price: [
    `(inventory )?unit (price|cost)|(price|cost) ((per )?${PIECE}|each)`,
    `(purchase |cost )?(price|cost)( (per )?${PACK})?|${PACK} (price|cost)`,
    'valuation rate',
  ],
  use: [
    `${AVERAGE}${PERIODIC} ${USE}( rate)?${IN_UNITS}|${AVERAGE}${USE} ${PERIODIC}|amc|adc`,
    `${AVERAGE}(${COUNT} )?(${USE}( rate)?${IN_UNITS} )?(per |a )?${PERIOD}${IN_UNITS}`,
    `${AVERAGE}(use|usage|consumption|demand)( rate)?|rate of use|rate`,
  ],
};

const PATTERNS = Object.fromEntries(
  ROLES.map((role) => [role, NAMES[role].map((names) => new RegExp(`^(?:${names.replaceAll(' ', ' ?')})$`))]),
) as Record<Role, RegExp[]>;

/** How well a heading names a role: 0 is best, and infinite is not at all. A remark in brackets may follow the name. */
export function rankOf(heading: string, role: Role): number {
  const whole = words(heading);
  // A bare period is a column of dates, and an expiry counted in days is not one.
  if (periodNamed(whole) || (role === 'expiry' && /\b(days|weeks|months)\b/.test(whole)))
    return Number.POSITIVE_INFINITY;
  const named = heading.slice(0, 200).replace(/[([].*/, '');
  const bare = words(role === 'price' ? named.replace(/ (in )?[A-Z]{3}$/, '') : named);
  const rank = PATTERNS[role].findIndex((pattern) => pattern.test(whole) || pattern.test(bare));
  return rank < 0 ? Number.POSITIVE_INFINITY : rank;
}

export const isHeading = (text: string): boolean => ROLES.some((role) => Number.isFinite(rankOf(text, role)));

const SAYS_PACKS = new RegExp(`\\b${PACK}(e?s)?\\b`);

export const saysPacks = (heading: string): boolean => SAYS_PACKS.test(words(heading));

/** The period of a rate's heading. "Use in 3 months" has none, since it is not a month's use. */
export function periodIn(heading: string): Period | undefined {
  const text = words(heading)
    .replace(/\bamc\b/, 'monthly')
    .replace(/\badc\b/, 'daily');
  const word = new RegExp(PERIODIC).exec(text) ?? (/\d/.test(text) ? null : new RegExp(`${PERIOD}\\b`).exec(text));
  return word ? periodNamed(word[1]) : undefined;
}

/** The period that a keeper has put after a heading, as in `Issues/month`. */
export const periodAfter = (named: string): Period | undefined => periodNamed(named.split('/').at(-1) ?? '');

/** A column that says what period each row's rate is for. */
export const isPeriodHeading = (heading: string): boolean =>
  /^(per|period|(use|rate|time) (period|unit))$/.test(words(heading));

/** A column whose values may keep an item's lots from being used together. */
export const separatesStock = (heading: string): boolean =>
  /\b(warehouse|location|status|store|site|facility|depot|branch|on hold|quarantined?)\b/.test(words(heading));

/** A column whose values tell one kind of goods from another. */
export const describesGoods = (heading: string): boolean =>
  /^(strength|dosage|(dosage )?form|unit|(stock )?uom|unit of (measure|issue))$/.test(words(heading));

export const countsOrders = (heading: string): boolean => /\b(on order|incoming|in transit)\b/.test(words(heading));
