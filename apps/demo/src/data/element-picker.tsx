import { printable } from '@subcover/types/internal';
import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { Checkbox } from '../ui/controls.js';

/** Past this many elements, ids are pasted and not ticked. */
const MOST_BOXES = 100;
const MOST_SUGGESTIONS = 20;

const { compare } = new Intl.Collator('en', { numeric: true });

interface Props {
  /** Those that the item may cover, by the file. */
  readonly elements: readonly string[];
  /** A new run may cover any of the file's elements, whatever the past ones did. */
  readonly allElements: readonly string[];
  readonly covered: readonly string[];
  onChange(covered: readonly string[]): void;
}

export function ElementPicker({ elements, allElements, covered, onChange }: Props): VNode {
  if (elements.length > MOST_BOXES) {
    const linesOf = (text: string): string[] =>
      text
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean);
    return (
      <label class="picker">
        What it covered, an id on each line
        <textarea
          rows={4}
          defaultValue={covered.join('\n')}
          onInput={({ currentTarget }) => onChange(linesOf(currentTarget.value))}
        />
      </label>
    );
  }
  const add = (more: readonly string[]): void => onChange([...new Set([...covered, ...more])]);
  return (
    <div class="picker" role="group" aria-label="What it covered">
      It covered:
      {[...new Set([...elements.toSorted(compare), ...covered])].map((element) => (
        <Checkbox
          key={element}
          label={printable(element)}
          value={covered.includes(element)}
          onChange={(isCovered) =>
            isCovered ? add([element]) : onChange(covered.filter((each) => each !== element))
          }
        />
      ))}
      <div class="buttons">
        <button class="small" onClick={() => add(elements)}>
          Tick all
        </button>
        <OtherElement among={allElements} onAdd={(element) => add([element])} />
      </div>
    </div>
  );
}

function OtherElement({
  among,
  onAdd,
}: {
  readonly among: readonly string[];
  onAdd(element: string): void;
}): VNode {
  const [text, setText] = useState('');
  const list = useId();
  const id = text.trim();
  const sought = id.toLowerCase();
  const matches = id === '' ? [] : among.filter((each) => each.toLowerCase().includes(sought));
  const known =
    matches.find((each) => each === id) ?? matches.find((each) => each.toLowerCase() === sought);
  const submit = (event: Event): void => {
    event.preventDefault();
    if (known === undefined) return;
    onAdd(known);
    setText('');
  };
  return (
    <form class="buttons" onSubmit={submit}>
      <input
        type="search"
        list={list}
        aria-label="Another element that it covered"
        placeholder="Something else?"
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <datalist id={list}>
        {matches.slice(0, MOST_SUGGESTIONS).map((each) => (
          <option key={each} value={each} />
        ))}
      </datalist>
      <button class="small" disabled={known === undefined}>
        Add
      </button>
      <span role="status">
        {id !== '' && matches.length === 0 && 'The file has no such element, so it adds no value.'}
      </span>
    </form>
  );
}
