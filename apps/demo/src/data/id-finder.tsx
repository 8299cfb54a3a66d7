import { quoteSome } from '@subcover/types/internal';
import type { VNode } from 'preact';
import { useId, useMemo, useState } from 'preact/hooks';

const MOST_SUGGESTIONS = 20;

interface Props {
  readonly label: string;
  readonly placeholder: string;
  readonly among: readonly string[];
  onAdd(ids: readonly string[]): void;
}

/** Takes one of the file's ids, which it helps to find, or a pasted list of them. */
export function IdFinder({ label, placeholder, among, onAdd }: Props): VNode {
  const [text, setText] = useState('');
  const [isRefused, setRefused] = useState(false);
  const list = useId();
  const find = useMemo(() => finderOf(among), [among]);
  const sought = text.trim().toLowerCase();
  const matches = sought === '' ? [] : among.filter((id) => id.toLowerCase().includes(sought));
  // An id may hold a comma or a space, so the fewest parts that are all known win.
  const readings = [/$^/, /[,;]/, /[,;\s]/].map((mark) =>
    text.split(mark).flatMap((part) => part.trim() || []),
  );
  const parts = readings.find((each) => each.every(find)) ?? readings[1];
  const unknown = parts.filter((part) => !find(part));
  const submit = (event: Event): void => {
    event.preventDefault();
    setRefused(unknown.length > 0);
    if (unknown.length > 0 || parts.length === 0) return;
    onAdd(parts.flatMap((part) => find(part) ?? []));
    setText('');
  };
  return (
    <form class="finder" onSubmit={submit}>
      <input
        type="search"
        list={list}
        aria-label={label}
        placeholder={placeholder}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <datalist id={list}>
        {matches.slice(0, MOST_SUGGESTIONS).map((id) => (
          <option key={id} value={id} />
        ))}
      </datalist>
      <button class="small">Add</button>
      <span role="status">
        {unknown.length > 0 &&
          (isRefused || matches.length === 0) &&
          `The file has no ${quoteSome(unknown)}.`}
      </span>
    </form>
  );
}

/** Finds an id as it is written, or else in another case. */
function finderOf(ids: readonly string[]): (text: string) => string | undefined {
  const known = new Map(ids.map((id) => [id.toLowerCase(), id]));
  for (const id of ids) known.set(id, id);
  return (text) => known.get(text) ?? known.get(text.toLowerCase());
}
