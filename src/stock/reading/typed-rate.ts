import { quote } from '../../base/quote.js';
import { type DecimalMark, readNumber } from '../../tables/numbers.js';
import { StockError } from '../error.js';
import { splitRate } from '../terms.js';

/** A rate as someone typed it, with its number written plainly. What is no rate is left for the planner to refuse. */
export function typedRate(text: string, decimal: DecimalMark | undefined): string {
  const amount = splitRate(text)?.amount;
  if (amount === undefined) return text;
  const { point, comma } = readNumber(amount);
  if (point && comma && point !== comma && !decimal) {
    if (!amount.includes(',')) return text;
    throw new StockError(
      `the rate ${quote(text)} could have decimals or thousands. Write it with no comma.`,
      'use',
      'Or add --decimal point|comma.',
    );
  }
  return text.replace(amount, (decimal === 'comma' ? (comma ?? point) : (point ?? comma)) ?? amount);
}
