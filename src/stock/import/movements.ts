// Tells consumption from a ledger's receipts, losses, adjustments and transfers.
import { remembering } from '../../base/remember.js';
import { cellText } from '../../tables/sheet.js';
import type { Issue } from '../model/issue.js';
import type { Entry } from './entries.js';
import { headingMeans } from './headings.js';
import type { Meaning } from './languages/language.js';
import { findHeading, type Layout } from './layout.js';
import type { ReadOptions } from './options.js';
import { isType, says } from './vocabulary.js';

export interface Movements {
  /** What to multiply a line's amount by to get what was consumed: 0 if it is not consumption. */
  signOf(entry: Entry, amount: number): number;
  /** The column of types, if there is one. */
  readonly type?: number;
  /** Neither a heading, a sign nor a type would tell a receipt. */
  readonly isBlind?: boolean;
  readonly notes: readonly Issue[];
  readonly warnings: readonly Issue[];
}

const classOf = remembering((type: string): 'other' | 'consumption' | 'unknown' =>
  isType(type, 'otherMovement') ? 'other' : isType(type, 'consumption') ? 'consumption' : 'unknown',
);

/** The column of types: by its heading, or under any heading that has both consumption and other movements. */
function typeColumn(
  entries: readonly Entry[],
  { headings, candidates }: Layout,
  { columns }: ReadOptions,
): number | undefined {
  if (columns?.type !== undefined) return candidates.type[0];
  const classesIn = (index: number): ReturnType<typeof classOf>[] =>
    [...new Set(entries.map(({ cells }) => cells[index]))].flatMap((cell) =>
      typeof cell === 'string' && /\p{L}/u.test(cell) ? classOf(cell) : [],
    );
  const labels = [candidates.item, candidates.name, candidates.store].flat();
  const holdsTypes = (index: number): boolean => {
    const classes = labels.includes(index) ? [] : classesIn(index);
    const unknown = classes.filter((each) => each === 'unknown').length;
    return classes.includes('other') && classes.includes('consumption') && 2 * unknown <= classes.length;
  };
  // A bare "Type" may be the kind of goods.
  const isMeant = (index: number): boolean =>
    /\s/.test(headings[index]) || classesIn(index).some((each) => each !== 'unknown');
  return candidates.type.find(isMeant) ?? [...headings.keys()].find(holdsTypes);
}

/** `meaning` is that of the amounts' heading. */
export function consumptionIn(
  amounts: Float64Array,
  meaning: Meaning | undefined,
  entries: readonly Entry[],
  layout: Layout,
  options: ReadOptions,
): Movements {
  const [{ headings, candidates }, { where = {} }] = [layout, options];
  const type = typeColumn(entries, layout, options);
  const isChosen = Object.keys(where).some((heading) => findHeading(headings, heading) === type);
  const typeOf = ({ cells }: Entry): string => (type === undefined ? '' : cellText(cells[type]));
  const classIn = (entry: Entry): ReturnType<typeof classOf> => (isChosen ? 'consumption' : classOf(typeOf(entry)));
  // Beside a month's figure, or with other numbers in it, "Spoiled" is a quantity and not a mark.
  const voided = [...(candidates.date.length > 0 ? headings.keys() : [])].filter(
    (index) => headingMeans(headings[index], 'voided') && !entries.some(({ cells }) => Number(cells[index]) > 1),
  );
  const isVoided = ({ cells }: Entry): boolean =>
    voided.some((index) => cellText(cells[index]) === '1' || says(cellText(cells[index]), 'yes'));

  const isOutOnly = meaning === 'consumed' || meaning === 'issued' || meaning === undefined;
  const isSigned = meaning === 'change' || amounts.some((amount) => amount < 0);
  /** Systems differ on the sign of what goes out. The rarer sign is a return. */
  const usualSign = (counts: (entry: Entry) => boolean): number =>
    entries.reduce((sum, entry, at) => sum + (counts(entry) ? Math.sign(amounts[at] || 0) : 0), 0) < 0 ? -1 : 1;
  const consumedSign = usualSign((entry) => classIn(entry) === 'consumption');
  const outSign = meaning === 'consumed' && amounts.some((amount) => amount > 0) ? 1 : usualSign(() => true);

  const signOf = (entry: Entry, amount: number): number => {
    const found = classIn(entry);
    if (found === 'other' || isVoided(entry)) return 0;
    if (found === 'consumption') return consumedSign;
    if (isOutOnly) return outSign;
    if (isSigned) return amount < 0 ? -1 : 0;
    // With no sign to go by, a line of an unknown type may be a receipt.
    return type === undefined ? 1 : 0;
  };
  if (type === undefined) return { signOf, isBlind: !isOutOnly && !isSigned, notes: [], warnings: [] };

  const [counted, all, unknown] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const [at, entry] of entries.entries()) {
    if (!amounts[at] && typeOf(entry) === '') continue;
    const sign = amounts[at] ? signOf(entry, amounts[at]) : 0;
    all.add(typeOf(entry));
    if (sign !== 0) counted.add(typeOf(entry));
    if (classIn(entry) === 'unknown' && amounts[at] && (sign !== 0 || !isSigned)) unknown.add(typeOf(entry));
  }
  const heading = headings[type];
  return {
    signOf,
    type,
    notes: [
      {
        code: 'types-counted',
        column: heading,
        counted: [...counted],
        others: [...all].filter((each) => !counted.has(each)),
      },
    ],
    warnings:
      unknown.size === 0
        ? []
        : [
            {
              code: 'unknown-types',
              setting: 'where',
              column: heading,
              types: [...unknown],
              areCounted: isOutOnly || isSigned,
            },
          ],
  };
}
