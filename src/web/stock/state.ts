// All that the user has told the stock view, and the question that it makes.
import offerText from '../../../examples/clinic/offer.csv';
import stockText from '../../../examples/clinic/stock.csv';
import { localToday } from '../../base/calendar.js';
import type { ReadOptions } from '../../stock/import/options.js';
import type { FileKind } from '../../stock/model/kinds.js';
import type { ChosenFile, ChosenFiles, StockQuestion } from '../worker/stock.js';

export type Term = 'today' | 'arrives' | 'cover' | 'margin' | 'minLife' | 'rate' | 'useFactor';

export interface StockState {
  readonly files: ChosenFiles;
  /** Only those that the user has set, so that the example's do not outlive it. */
  readonly terms: Readonly<Partial<Record<Term, string>>>;
  readonly typedRates: ReadonlyMap<string, string>;
}

export type Change = (state: StockState) => StockState;

let filesChosen = 0;
const chosen = (blob: Blob, file: string): ChosenFile => ({ id: ++filesChosen, blob, options: { file } });

export const EXAMPLE: StockState = {
  files: {
    stock: chosen(new Blob([stockText]), 'invented-clinic.csv'),
    offer: chosen(new Blob([offerText]), 'invented-offer.csv'),
  },
  terms: {},
  typedRates: new Map(),
};

export const isExample = ({ files }: StockState, kind: FileKind): boolean =>
  files[kind]?.id === EXAMPLE.files[kind]?.id;

export function termsOf(state: StockState): StockState['terms'] {
  return {
    ...(isExample(state, 'stock') ? { today: '2027-01-04', cover: '6 months' } : { today: localToday() }),
    ...state.terms,
  };
}

export const withTerm =
  (term: Term, text: string): Change =>
  (state) => ({ ...state, terms: { ...state.terms, [term]: text } });

export const withFile =
  (kind: FileKind, blob: Blob | undefined, name: string): Change =>
  (state) => {
    const files = { ...state.files, [kind]: blob && chosen(blob, name) };
    if (kind !== 'stock')
      return { ...state, files, terms: kind === 'use' && blob ? { ...state.terms, rate: '' } : state.terms };
    const offer = isExample(state, 'offer') ? undefined : files.offer;
    // Typed rates outlive only the same file, opened again after it was corrected.
    const typedRates = name === state.files.stock?.options.file ? state.typedRates : new Map();
    return { ...state, files: { ...files, offer }, typedRates };
  };

export const withOptions =
  (kind: FileKind, options: ReadOptions): Change =>
  (state) => {
    const file = state.files[kind];
    return file
      ? { ...state, files: { ...state.files, [kind]: { ...file, options: { ...file.options, ...options } } } }
      : state;
  };

/** A blank takes the typed rate away again. */
export const withTypedRate =
  (item: string, rate: string): Change =>
  (state) => {
    const typedRates = new Map(state.typedRates).set(item, rate);
    if (rate === '') typedRates.delete(item);
    return { ...state, typedRates };
  };

export function questionOf(state: StockState): StockQuestion {
  const filled = Object.entries(termsOf(state)).filter(([, text]) => text.trim() !== '');
  return { today: localToday(), ...Object.fromEntries(filled), files: state.files, typedRates: state.typedRates };
}
