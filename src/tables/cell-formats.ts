// Number formats that change what a workbook's cell means to the person who sees it.
import { attribute, tagsIn } from './xml.js';

/** A month and year alone, or a code padded with zeros to this many digits. */
export type Shown = 'month' | number;

const BUILT_IN_MONTH = '17';

/** By the index of each style that has such a format. */
export function meaningfulStyles(styles: string): Map<string, Shown> {
  const formats = new Map<string | undefined, Shown>([[BUILT_IN_MONTH, 'month']]);
  for (const tag of tagsIn(styles, 'numFmt')) {
    const code = (attribute(tag, 'formatCode') ?? '').slice(0, 255).replace(/\[[^\]]*\]|&quot;.*?&quot;/g, '');
    if (/^00+$/.test(code)) formats.set(attribute(tag, 'numFmtId'), code.length);
    if (/m/i.test(code) && /y/i.test(code) && !/d/i.test(code)) formats.set(attribute(tag, 'numFmtId'), 'month');
  }
  const cellStyles = tagsIn(styles.split(/<\/?(?:\w+:)?cellXfs/)[1] ?? '', 'xf');
  return new Map(
    cellStyles.flatMap((tag, i) => {
      const shown = formats.get(attribute(tag, 'numFmtId'));
      return shown === undefined ? [] : [[`${i}`, shown] as const];
    }),
  );
}
