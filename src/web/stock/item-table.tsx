import { Fragment, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import { printableLines } from '../../base/quote.js';
import { grouped } from '../../base/words.js';
import type { ItemRow, Summary } from '../../stock/report/summary.js';
import { Cells, Detail } from '../../views/stock-parts.js';
import { LiveChart } from '../chart.js';
import { Choice, Field } from '../controls.js';
import { services } from '../services.js';
import { useLatest } from '../use-latest.js';
import type { Query } from '../worker/listing.js';

interface Props {
  readonly summary: Summary;
  readonly typedRates: ReadonlyMap<string, string>;
  onRate(item: string, rate: string): void;
}

const PAGE_LENGTH = 50;

/** What the user is looking at. */
interface Place {
  readonly query: Query;
  readonly opened?: string;
}

export const START: Place = {
  query: { search: '', sort: 'urgency', reversed: false, page: 0, pageLength: PAGE_LENGTH },
};

function RateBox({ row: { item, title }, typedRates, onRate }: Omit<Props, 'summary'> & { row: ItemRow }): VNode {
  const [draft, setDraft] = useState<string>();
  return (
    <input
      class="rate"
      aria-label={`Rate of use for ${title}`}
      placeholder="e.g. 30/month"
      value={draft ?? typedRates.get(item) ?? ''}
      onInput={(event) => setDraft(event.currentTarget.value)}
      onChange={(event) => onRate(item, event.currentTarget.value.trim())}
    />
  );
}

function Opened({ row, ...props }: Props & { row: ItemRow }): VNode {
  const { value: detail } = useLatest(() => services.detail(row.key), [props.summary]);
  return (
    <tr class="opened">
      <td colSpan={props.summary.columns.length + 1}>
        {detail && <Detail detail={detail} Chart={LiveChart} />}
        <p class="row">
          <span class="quiet">Try another rate of use</span> <RateBox row={row} {...props} />
        </p>
      </td>
    </tr>
  );
}

export function ItemTable({ place, onPlace, ...props }: Props & { place: Place; onPlace(place: Place): void }): VNode {
  const { summary, typedRates } = props;
  const columns = [{ heading: 'Item', field: 'item' } as const, ...summary.columns];
  const { query, opened } = place;
  const setQuery = (next: Query): void => onPlace({ query: next, opened });
  const setOpened = (item: string | undefined): void => onPlace({ query, opened: item });
  const { value: listing } = useLatest(() => services.list(query), [query, summary]);
  const { rows = [], found = 0, page = 0 } = listing ?? {};
  const sortBy = (sort: Query['sort']): void =>
    setQuery({ ...query, sort, reversed: sort === query.sort && !query.reversed, page: 0 });
  const last = Math.min(found, (page + 1) * PAGE_LENGTH);
  return (
    <>
      <h3>Items</h3>
      <div class="fields">
        <Field
          label="Search"
          type="search"
          value={query.search}
          onChange={(search) => setQuery({ ...query, search, page: 0 })}
        />
        <Choice
          label="Sort by"
          value={query.sort}
          onChange={(sort) => sortBy(sort as Query['sort'])}
          choices={[['urgency', 'Urgency'], ...columns.map(({ field, heading }) => [field, heading] as const)]}
        />
      </div>
      <div class="scrolls">
        <table class="items">
          <thead>
            <tr>
              {columns.map(({ heading, field }) => (
                <th key={heading} scope="col" aria-sort={field === query.sort ? listing?.direction : undefined}>
                  <button type="button" class="plain" onClick={() => sortBy(field)}>
                    {heading}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <Fragment key={row.key}>
                <tr>
                  <th scope="row">
                    {row.cells ? (
                      <button
                        type="button"
                        class="plain opener"
                        aria-expanded={opened === row.key}
                        onClick={() => setOpened(opened === row.key ? undefined : row.key)}
                      >
                        {printableLines(row.title)}
                      </button>
                    ) : (
                      printableLines(row.title)
                    )}
                    {opened !== row.key && (row.needsRate || typedRates.has(row.item)) && (
                      <RateBox row={row} {...props} />
                    )}
                  </th>
                  <Cells row={row} columns={summary.columns} />
                </tr>
                {opened === row.key && <Opened row={row} {...props} />}
              </Fragment>
            ))}
          </tbody>
        </table>
      </div>
      {listing && found === 0 && <p class="quiet">No item is found.</p>}
      {found > PAGE_LENGTH && (
        <p class="row">
          <button type="button" aria-disabled={page === 0} onClick={() => setQuery({ ...query, page: page - 1 })}>
            Previous
          </button>
          <span>
            {grouped(page * PAGE_LENGTH + 1)} to {grouped(last)} of {grouped(found)}
          </span>
          <button type="button" aria-disabled={last === found} onClick={() => setQuery({ ...query, page: page + 1 })}>
            Next
          </button>
        </p>
      )}
    </>
  );
}
