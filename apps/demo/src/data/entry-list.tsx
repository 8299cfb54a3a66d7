import type { PlanReport } from '@subcover/engine';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { exact } from '@subcover/types/internal';
import type { Catalogue } from './catalogue.js';
import { EntryRow } from './entry-row.js';
import { underLimit } from './observations.js';
import { changeProject, project } from './project.js';
import { countsOf, keyOf, triesOf, withEntry, type Try } from './tries.js';
import { verdictsOf } from './verdicts.js';

const FIRST_PAGE = 6;
const PAGE = 50;

interface Props {
  readonly report: PlanReport;
  readonly catalogue: Catalogue;
}

/** The head of the round's list, and any other item that was marked or is searched for. */
export function EntryList({ report: { items, limits, purposes }, catalogue }: Props): VNode {
  const { rounds, draft } = project.value;
  const [least, setLeast] = useState(FIRST_PAGE);
  const [search, setSearch] = useState('');
  const listed = useMemo(() => triesOf(items), [items]);
  const places = useMemo(() => new Map(listed.map((each, at) => [keyOf(each), at])), [listed]);
  const earlier = useMemo(() => countsOf(rounds.flat()), [rounds]);
  const marked = triesOf(draft.map(({ item }) => item));
  const results = new Map(marked.map((each, at) => [keyOf(each), draft[at]]));
  const made = countsOf(draft);

  // The list grows as it is worked through.
  const firstUnmarked = listed.findIndex((each) => !results.has(keyOf(each)));
  const length = Math.max(least, firstUnmarked < 0 ? items.length : firstUnmarked + 3);
  const sought = search.trim().toLowerCase();
  const attemptsLeft = (item: string): number =>
    (limits ? Infinity : catalogue.attemptsOf(item)) - (earlier.get(item) ?? 0);
  const markedAndNext = (item: string): Try[] =>
    triesOf(Array<string>(Math.min(attemptsLeft(item), (made.get(item) ?? 0) + 1)).fill(item));
  const shown =
    sought === ''
      ? [
          ...listed.slice(0, length),
          ...marked.filter((each) => (places.get(keyOf(each)) ?? length) >= length),
        ]
      : catalogue.model.itemIds
          .filter((id) => id.toLowerCase().includes(sought) && attemptsLeft(id) > 0)
          .slice(0, PAGE)
          .flatMap(markedAndNext);

  return (
    <>
      <p class="caption">{verdictsOf(catalogue).meaning}</p>
      <ol class="entries" aria-label="The round’s list">
        {shown.map((each) => {
          const { item, repeat } = each;
          const place = places.get(keyOf(each));
          const limit = limits ? (limits[place ?? -1] ?? null) : undefined;
          return (
            <EntryRow
              key={keyOf(each)}
              id={item}
              rank={place === undefined ? undefined : place + 1}
              attempt={(earlier.get(item) ?? 0) + repeat + 1}
              isWaiting={repeat > (made.get(item) ?? 0)}
              limit={limit}
              purpose={purposes[place ?? -1]}
              catalogue={catalogue}
              result={results.get(keyOf(each))}
              onChange={(result) =>
                changeProject({
                  draft: withEntry(draft, each, result && underLimit(result, limit)),
                })
              }
            />
          );
        })}
      </ol>
      {shown.length === 0 && <p class="aside">No item with an attempt left has that in its id.</p>}
      <div class="list-tools">
        {sought === '' && length < items.length && (
          <button class="small" onClick={() => setLeast(length + PAGE)}>
            Show more of the {exact(items.length)}
          </button>
        )}
        <input
          type="search"
          aria-label="Find an item"
          placeholder="Tried something else? Find it"
          value={search}
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
      </div>
    </>
  );
}
