import type { Language } from './language.js';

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

export const english: Language = {
  headings: {
    code: `(${THING} )?code|sku`,
    reference: `${THING} (no|number|ref|reference)|(item|product|article|part) id|internal reference`,
    goods: `${GOODS}|stock item`,
    barcode: 'ndc|gtin|barcode',
    name: `(${THING} |generic |part detail )?name( (and )?strength)?|inventory text|name of ${THING}`,
    goodsAndStrength: `(${GOODS}|stock item)( (and )?strength)?`,
    description: `(${THING} )?(description|desc)|(${GOODS})s|brand name|particulars|preparation|supply|vaccine|reagent|food`,
    lot: '(stock )?(serial )?(lot|batch)( (lot|batch|serial))?( (no|number|code|label|id|name))?',
    serial: 'serial( (no|number))?',
    counted: `physical (qoh|stock|${COUNT})|counted( ${COUNT})?${IN_UNITS}|${COUNT} counted`,
    lotQuantity: `(stock lot|lot|batch) (qty|quantity|stock|balance)${IN_UNITS}|(qty|quantity|stock|balance) (per|in|of) (lot|batch)`,
    ordered: `((stock|${COUNT}) )?(on order|incoming|in transit)( ${COUNT})?${IN_UNITS}`,
    orderExpiry: '(expiry|expiration)( date)? of (the )?(stock on )?order|order (expiry|expiration)( date)?',
    available: `available( ${COUNT}| stock)?${IN_UNITS}|(${COUNT}|stock) available${IN_UNITS}`,
    onHand: `((stock|balance|${COUNT}) )?(on hand|in stock|in hand)( ${COUNT})?${IN_UNITS}|(ob )?(soh|qoh)`,
    current: `(current|closing|balance|bal|actual|remaining|stock) (qty|quantity|stock|balance)${IN_UNITS}|${COUNT} snapshot|snapshot ${COUNT}`,
    balance: `balance|remaining|${COUNT} (remaining|left|balance)`,
    quantity: `(offer(ed)? |donated )?(qty|quantity|quantities)( (offered|on offer))?${IN_UNITS}|(${COUNT} )?offered`,
    total: `total (qty|quantity|units)|(stock( level)?|count)${IN_UNITS}`,
    pieces: `((number|no) of )?(${PIECE}s|pcs)`,
    packs: `((number|no) of )?${PACK}e?s|${PACK} (qty|quantity|count)`,
    amount: 'amount',
    expiry:
      '(stock lot |lot |batch )?(expiry|expiration|expire|expires|expiring|exp)( (date|dt|on|at|month))?( of (the )?stock on hand)?|date of (expiry|expiration)',
    useBy: 'expired date|((use|eat) (by|before)|valid (until|to|till)|beyond use)( date)?|bud',
    bestBefore: '(best before( end)?|best by|sell by|earliest expiry)( date)?|bbd|bbe',
    due: 'due date',
    arrival: '(expected )?(arrives|arrival|arriving|eta)( (date|on))?|date (of arrival|expected|due)',
    expected: 'expected( (delivery|receiving|receipt))?( (date|on))?|delivery( date)?|due( in)?',
    packSize: `${PACK} (size|qty|quantity)|(${PIECE}s|qty|quantity) (per|a|in a|in) ${PACK}`,
    pack: 'pack',
    unitPrice: `(inventory )?unit (price|cost)|(price|cost) ((per )?${PIECE}|each)`,
    price: `(purchase |cost )?(price|cost)( (per )?${PACK})?|${PACK} (price|cost)`,
    valuation: 'valuation rate',
    periodicUse: `${AVERAGE}${PERIODIC} ${USE}( rate)?${IN_UNITS}|${AVERAGE}${USE} ${PERIODIC}|amc|adc`,
    usePerPeriod: `${AVERAGE}(${COUNT} )?(${USE}( rate)?${IN_UNITS} )?(per |a )?${PERIOD}${IN_UNITS}`,
    use: `${AVERAGE}(use|usage|consumption|demand)( rate)?|rate of use|rate`,
    period: 'per|period|(use|rate|time) (period|unit)',
    date: '((posting|transaction|movement|document) )?(date|time|date time)',
    received: `(${COUNT} )?(in|received|receipts?)( ${COUNT})?`,
    issued: `(${COUNT} )?(out|issued|issues|dispensed)( ${COUNT})?`,
    change: `(${COUNT} )?(change|movement)( ${COUNT})?`,
    movement: '(voucher|transaction|movement|document) type|type',
    variant: 'strength|dosage|(dosage )?form|unit|(stock )?uom|unit of (measure|issue)',
  },
  mentions: {
    packs: `${PACK}(e?s)?`,
    units: `${PIECE}s?|pcs|each`,
    place: 'warehouse|location|store|site|facility|depot|branch',
    status: 'status|state|condition',
    unusable: 'hold|held|quarantined?|damaged|unusable|blocked|rejected|recalled|destroyed',
    order: 'on order|incoming|in transit',
    length: 'days|weeks|months',
  },
  values: {
    total: '(grand |sub ?)?totals?( (stock|quantity|qty|units|items|all))?|sum|summe|gesamt|итого|всего',
    subtotal: '(grand|sub) ?totals?',
    never: 'never|no expiry|no expiration|does not expire|non ?expiring',
    free: 'free|donated|donation',
    yes: 'true|yes',
    no: 'false|no',
  },
  totalOf: '^(sub)?total:? (for )?| (sub)?total$',
  sheets: { stock: 'stock|inventory|lots', offer: 'offer|donat', use: '\\buse\\b|usage|rate|consum' },
  periods: {
    day: { noun: 'day', adjective: 'daily|\\badc\\b', short: 'd|days' },
    week: { noun: 'week|wk', adjective: 'weekly', short: 'w|wks|weeks' },
    month: { noun: 'month|mo|mth', adjective: 'monthly|\\bamc\\b', short: 'm|mos|mths|months' },
    quarter: { noun: 'quarter', adjective: 'quarterly', short: 'quarters' },
    year: { noun: 'year|annum|yr', adjective: 'yearly|annual(ly)?', short: 'y|yrs|years' },
  },
  months: 'january february march april may june july august september october november december'.split(' '),
  weekdays: 'mon|tue|wed|thu|fri|sat|sun',
};
