import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { clipped } from '../../base/words.js';
import type { ReadOptions } from '../../stock/import/options.js';
import type { FileKind } from '../../stock/model/kinds.js';
import { KINDS, type Role } from '../../stock/model/kinds.js';
import { Choice, Field } from '../controls.js';
import type { FileReading } from '../worker/file-reading.js';

interface Props {
  readonly reading: FileReading;
  readonly options: ReadOptions;
  onChange(options: ReadOptions): void;
}

const ROLE_NAMES: Readonly<Record<Role, string>> = {
  item: 'Item code',
  name: 'Item name',
  lot: 'Lot',
  quantity: 'Quantity',
  expiry: 'Expiry',
  arrives: 'Arrival',
  pack: 'Pack size',
  price: 'Price',
  use: 'Rate of use',
  store: 'Store',
  month: 'Month',
  year: 'Year',
  date: 'Date',
  consumed: 'Consumed',
  daysOut: 'Days out of stock',
  type: 'Type of movement',
  minimum: 'Minimum order',
  supplier: 'Supplier',
  priority: 'Priority',
};

const ENCODINGS = [
  ['', 'As the file shows'],
  ['windows-1252', 'Western (Windows-1252)'],
  ['macintosh', 'Western (Mac Roman)'],
  ['ibm850', 'Western (DOS 850)'],
  ['windows-1250', 'Central European (Windows-1250)'],
  ['iso-8859-2', 'Central European (ISO 8859-2)'],
  ['windows-1251', 'Cyrillic (Windows-1251)'],
  ['koi8-r', 'Cyrillic (KOI8-R)'],
  ['ibm866', 'Cyrillic (DOS 866)'],
  ['windows-1253', 'Greek (Windows-1253)'],
  ['windows-1254', 'Turkish (Windows-1254)'],
  ['windows-1255', 'Hebrew (Windows-1255)'],
  ['windows-1256', 'Arabic (Windows-1256)'],
  ['windows-1257', 'Baltic (Windows-1257)'],
  ['windows-1258', 'Vietnamese (Windows-1258)'],
  ['windows-874', 'Thai (Windows-874)'],
  ['shift_jis', 'Japanese (Shift JIS)'],
  ['euc-jp', 'Japanese (EUC-JP)'],
  ['gb18030', 'Simplified Chinese (GB 18030, GBK)'],
  ['big5', 'Traditional Chinese (Big5)'],
  ['euc-kr', 'Korean (EUC-KR)'],
] as const;

/** Another encoding spells the headings otherwise, so choices among them are dropped. */
export function Encoding({ options, onChange }: Omit<Props, 'reading'>): VNode {
  return (
    <Choice
      label="Encoding"
      value={options.encoding ?? ''}
      choices={ENCODINGS}
      onChange={(encoding) => onChange({ encoding: encoding || undefined, columns: {}, where: {} })}
    />
  );
}

/** The answers to each thing that a file may leave open. */
export const ANSWERS = {
  dates: [
    ['dmy', 'Day first (31/01/2027)'],
    ['mdy', 'Month first (01/31/2027)'],
  ],
  decimal: [
    ['point', 'Decimal point (1,200.5)'],
    ['comma', 'Decimal comma (1.200,5)'],
  ],
  period: [
    ['day', 'Per day'],
    ['week', 'Per week'],
    ['2 weeks', 'Per 2 weeks'],
    ['0.5 months', 'Per half month'],
    ['month', 'Per month'],
    ['2 months', 'Per 2 months'],
    ['quarter', 'Per quarter'],
    ['6 months', 'Per 6 months'],
    ['year', 'Per year'],
  ],
} as const;

export function answered(
  question: keyof typeof ANSWERS,
  answer: string,
  { reading, options }: Omit<Props, 'onChange'>,
): ReadOptions {
  if (question !== 'period') return { [question]: answer || undefined };
  const heading = reading.headings[reading.columns.use ?? -1];
  return { columns: { ...options.columns, use: answer ? `${heading}/${answer}` : heading } };
}

function RowFilter({ reading: { headings, values }, options: { where = {} }, onChange }: Props): VNode {
  const list = useId();
  const [{ heading, value }, setDraft] = useState({ heading: '', value: '' });
  const set = (name: string, kept: readonly string[]): void =>
    onChange({
      where: Object.fromEntries(Object.entries({ ...where, [name]: kept }).filter(([, { length }]) => length > 0)),
    });
  const add = (event: Event): void => {
    event.preventDefault();
    set(heading, [...new Set([...(Object.hasOwn(where, heading) ? where[heading] : []), value])]);
    setDraft({ heading: '', value: '' });
  };
  return (
    <form onSubmit={add}>
      <Choice
        label="Keep only rows where"
        value={heading}
        onChange={(next) => setDraft({ heading: next, value: '' })}
        choices={[['', '(choose a column)'], ...headings]}
      />
      {heading !== '' && (
        <>
          <Field label="is" list={list} value={value} onChange={(next) => setDraft({ heading, value: next })} />
          <datalist id={list}>
            {values[headings.indexOf(heading)]?.map((each) => (
              <option key={each} value={each} />
            ))}
          </datalist>
          <button type="submit">Keep those rows</button>
        </>
      )}
      {Object.entries(where).flatMap(([name, kept]) =>
        kept.map((each) => (
          <p key={`${name}=${each}`} class="row">
            <span>
              {name} is “{each}”
            </span>
            <button
              type="button"
              onClick={() =>
                set(
                  name,
                  kept.filter((other) => other !== each),
                )
              }
            >
              Remove
            </button>
          </p>
        )),
      )}
    </form>
  );
}

/** How each column was read, as lists that correct it. */
export function Columns(props: Props & { kind: FileKind }): VNode {
  const { kind, reading, options, onChange } = props;
  const { headings, values, columns, sheets } = reading;
  const choices = headings.map(
    (heading, i) => [heading, values[i][0] ? `${heading} (${clipped(values[i][0], 20)})` : heading] as const,
  );
  const open = (question: keyof typeof ANSWERS, label: string, value = ''): VNode => (
    <Choice
      label={label}
      value={value}
      onChange={(answer) => onChange(answered(question, answer, props))}
      choices={[['', 'As the file shows'], ...ANSWERS[question]]}
    />
  );
  return (
    <div class="columns">
      {sheets.length > 1 && (
        <Choice
          label="Sheet"
          value={reading.sheet ?? ''}
          choices={sheets}
          onChange={(sheet) => onChange({ sheet, columns: {}, where: {} })}
        />
      )}
      {reading.isText && <Encoding {...props} />}
      {KINDS[kind].roles
        .filter((role) => role !== 'store')
        .map((role) => (
          <Choice
            key={role}
            label={ROLE_NAMES[role]}
            value={headings[columns[role] ?? -1] ?? ''}
            choices={[['', '(none)'], ...choices]}
            onChange={(heading) => onChange({ columns: { ...options.columns, [role]: heading } })}
          />
        ))}
      {columns.use !== undefined &&
        open(
          'period',
          'Period',
          /\/((?:[\d.]+ )?(?:day|week|month|quarter|year)s?)$/.exec(options.columns?.use ?? '')?.[1],
        )}
      {KINDS[kind].roles.includes('expiry') && open('dates', 'Dates', options.dates)}
      {open('decimal', 'Numbers', options.decimal)}
      <RowFilter {...props} />
    </div>
  );
}
