import { printable } from '@subcover/types/internal';
import type { VNode } from 'preact';
import { Checkbox } from '../ui/controls.js';
import { IdFinder } from './id-finder.js';

/** Past this many elements, ids are pasted and not ticked. */
const MOST_BOXES = 100;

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
      {covered.length > 0 ? 'It covered:' : 'With no tick, it counts as failed:'}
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
        <IdFinder
          label="Another element that it covered"
          placeholder="Others: an id, or a list"
          among={allElements}
          onAdd={add}
        />
      </div>
    </div>
  );
}
