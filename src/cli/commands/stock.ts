import { type Command, InvalidArgumentError, Option } from 'commander';
import { ROLES } from '../../stock/model/kinds.js';
import { DOCUMENT_NAMES } from '../../stock/report/documents/kinds.js';
import { examples, unknownName } from '../help.js';
import type { StockFlags } from '../stock/flags.js';

type Pairs = readonly (readonly [string, string])[];

const addValue = (text: string, earlier: readonly string[] = []): readonly string[] => [...earlier, text];

function addPair(text: string, earlier: Pairs = []): Pairs {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Expected two words with = between them.');
  return [...earlier, [text.slice(0, at).trim(), text.slice(at + 1).trim()]];
}

function addColumn(text: string, earlier: Pairs = []): Pairs {
  const [[word, heading]] = addPair(text);
  const role = ROLES.find((each) => each.toLowerCase() === word.toLowerCase());
  if (!role) throw unknownName('role', word, ROLES);
  return [...earlier, [role, heading]];
}

export function addStock(program: Command): void {
  program
    .command('stock')
    .description('plan perishable stock: waste, run-out, what to order and how much of an offer to take')
    .argument('[stock]', 'your lots, as CSV, TSV, XLSX, XLS, ODS or JSON; - is stdin')
    .optionsGroup('How fast it is used:')
    .option(
      '--use <rate|file>',
      "30/month (or day, week, year), or files of rates (default: the stock's own column)",
      addValue,
    )
    .option('--history <file>', 'past consumption, by month or as dated lines, to take the rates from', addValue)
    .option('--look-back <length>', 'how much of the history counts (default: 6months)')
    .option('--seasonal', 'give each calendar month its own rate, from the whole history')
    .addOption(new Option('--no-seasonal').hideHelp())
    .option('--use-factor <x>', 'multiply every rate: 0.8 asks "what if use falls by a fifth?"')
    .optionsGroup('What is at risk:')
    .option('--today <date>', "such as 2027-01-31 (default: this computer's date)")
    .option('--margin <length>', 'stop using a lot this long before it expires')
    .optionsGroup('What to order:')
    .option('--cover <length>', 'how long stock should last from today, such as 30d, 6weeks or 3months')
    .option('--arrives <date|length>', 'when a new order or the offer would come (default: today)')
    .option('--orders <file>', 'what is already on order', addValue)
    .option('--prices <file>', 'a price list, with any pack sizes, minimums and priorities', addValue)
    .option('--budget <amount>', 'the most that the order may cost; vital items are paid first')
    .optionsGroup('What to move:')
    .option('--stores <header>', 'plan each store apart; this column names them')
    .option('--hub <name>', 'the store that supplies the others, and alone orders')
    .option('--transfer <length>', 'move surplus between stores, which takes this long')
    .optionsGroup('What to take of an offer:')
    .option('--offer <file>', 'lots that are on offer; repeat it for more files', addValue)
    .option('--min-life <length>', 'decline offered or moved lots with less life than this on arrival')
    .optionsGroup('If a file is misread:')
    .option('--column <role=header>', `name a column; the roles are ${ROLES.join(', ')}`, addColumn)
    .option('--where <header=value>', 'keep only such rows', addPair)
    .option('--sheet <name>', 'which sheet of a workbook')
    .option(
      '--encoding <label>',
      'of text files that are not UTF, such as windows-1250 (default: as the headings show)',
    )
    .addOption(new Option('--dates <order>', 'for dates such as 01/02/2027').choices(['dmy', 'mdy']))
    .addOption(new Option('--decimal <mark>', 'for numbers such as 1.200').choices(['point', 'comma']))
    .optionsGroup('Next month:')
    .option('--save <file>', "keep the files, choices and terms (all but today's date) as a workspace")
    .option('--workspace <file>', 'start from a saved workspace; a new stock file or a flag replaces its part')
    .optionsGroup('What is written:')
    .addOption(new Option('--only <document>', 'one document, ready to send').choices(DOCUMENT_NAMES))
    .option('--json', 'print the plan or the document as JSON')
    .option('--out <file>', 'write it as .csv, .xlsx or .json, or as .html to print')
    .addHelpText('after', '\nExit: 0 every item was planned, 1 some were left out, 2 nothing could be planned.')
    .addHelpText(
      'after',
      examples('daywise stock stock.xlsx --use rates.csv --offer offer.csv --cover 3months --out plan.xlsx'),
    )
    .action(async (stock: string | undefined, flags: StockFlags) => {
      // Loaded only now, so that help does not pay for it.
      const { runStock } = await import('../stock/run.js');
      process.exitCode = await runStock(stock, flags);
    });
}
