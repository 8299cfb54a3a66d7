import type { PlanReport } from '@subcover/engine';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { exact } from '../ui/wording.js';
import type { Catalogue } from './catalogue.js';
import { EntryRow } from './entry-row.js';
import { withEntry } from './observations.js';
import { changeProject, project } from './project.js';

const FIRST_PAGE = 6;
const PAGE = 50;

interface Props {
  readonly report: PlanReport;
  readonly catalogue: Catalogue;
}

/** The head of the round's list, and any other item that was marked or is searched for. */
export function EntryList({ report: { items }, catalogue }: Props): VNode {
  const { rounds, draft } = project.value;
  const [least, setLeast] = useState(FIRST_PAGE);
  const [search, setSearch] = useState('');
  const ranks = useMemo(() => new Map(items.map((id, at) => [id, at + 1])), [items]);
  const entries = new Map(draft.map(({ item, covered }) => [item, covered]));

  // The list grows as it is worked through.
  const firstUnmarked = items.findIndex((id) => !entries.has(id));
  const length = Math.max(least, firstUnmarked < 0 ? items.length : firstUnmarked + 3);
  const matches = useMemo(() => {
    const sought = search.trim().toLowerCase();
    if (sought === '') return undefined;
    const tried = new Set(rounds.flat().map(({ item }) => item));
    return catalogue.model.itemIds
      .filter((id) => id.toLowerCase().includes(sought) && !tried.has(id))
      .slice(0, PAGE);
  }, [search, rounds]);
  const shown = matches ?? [...new Set([...items.slice(0, length), ...entries.keys()])];

  return (
    <>
      <ol class="entries" aria-label="The round’s list">
        {shown.map((id) => (
          <EntryRow
            key={id}
            id={id}
            rank={ranks.get(id)}
            catalogue={catalogue}
            covered={entries.get(id)}
            onChange={(covered) => changeProject({ draft: withEntry(draft, id, covered) })}
          />
        ))}
      </ol>
      {shown.length === 0 && <p class="aside">No untried item has that in its id.</p>}
      <div class="list-tools">
        {!matches && length < items.length && (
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
