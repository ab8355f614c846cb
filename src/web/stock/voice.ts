// The page's names for its controls, and which of them settles each issue.
import type { Setting } from '../../stock/model/issue.js';
import { KINDS } from '../../stock/model/kinds.js';
import type { Voice } from '../../stock/report/messages.js';
import type { Term } from './state.js';

export const LABELS: Readonly<Record<Term, string>> = {
  today: 'Today',
  arrives: 'Delivery',
  cover: 'Stock should last',
  margin: 'Margin before expiry',
  minLife: 'Least life on delivery',
  use: 'One rate for every item',
  useFactor: 'What if use falls?',
  lookBack: 'History to look back on',
  seasonal: 'Use follows the seasons',
  stores: 'Column that names the store',
  hub: 'Store that supplies the others',
  transfer: 'A transfer takes',
  budget: 'Budget',
};

export const isTerm = (setting: string | undefined): setting is Term => Object.hasOwn(LABELS, setting ?? '');

const FILES: Readonly<Partial<Record<Setting, string>>> = { history: 'a consumption history', prices: 'a price list' };

/** The settings that are among a file's own lists. */
const FILE_SETTINGS: Readonly<Partial<Record<Setting, string>>> = {
  columns: 'You can choose the column, or its unit,',
  where: 'You can keep only some rows',
  sheet: 'You can pick another',
  encoding: 'You can choose the encoding',
  dates: 'You can say how dates are written',
};

export const pageVoice: Voice = {
  nameOf: (setting) => (isTerm(setting) ? `“${LABELS[setting]}”` : (FILES[setting] ?? setting)),
  adviceOn: ({ setting, kind = 'stock' }) =>
    setting && FILE_SETTINGS[setting] && `${FILE_SETTINGS[setting]} under “How the ${KINDS[kind].noun} file was read”.`,
};
