// The page's names for its controls, and which of them settles each issue.
import type { Setting } from '../../stock/model/issue.js';
import type { Voice } from '../../stock/report/messages.js';

export const LABELS: Readonly<Partial<Record<Setting, string>>> = {
  today: 'Today',
  arrives: 'Delivery',
  cover: 'Stock should last',
  margin: 'Margin before expiry',
  minLife: 'Least life on delivery',
  use: 'One rate for every item',
};

/** The settings that are among a file's own lists. */
export const FILE_SETTINGS: Readonly<Partial<Record<Setting, string>>> = {
  columns: 'You can choose the column',
  where: 'You can keep only some rows',
  sheet: 'You can pick another',
  encoding: 'You can choose the encoding',
};

export const pageVoice: Voice = {
  nameOf: (setting) => LABELS[setting] ?? setting,
  adviceOn: ({ setting }) =>
    setting && FILE_SETTINGS[setting] && `${FILE_SETTINGS[setting]}, under how the file was read.`,
};
