import { printable } from '@subcover/types/internal';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Icon } from '../../ui/icon.js';
import { IdFinder } from '../id-finder.js';
import { Id } from '../id.js';

interface Props {
  readonly label: string;
  readonly among: readonly string[];
  readonly value: readonly string[];
  onChange(ids: readonly string[]): void;
}

/** Some of the file's items, each with a button that takes it out again. */
export function IdsControl({ label, among, value, onChange }: Props): VNode {
  const group = useRef<HTMLFieldSetElement>(null);
  const remove = (id: string): void => {
    group.current?.querySelector('input')?.focus();
    onChange(value.filter((each) => each !== id));
  };
  return (
    <fieldset class="control" ref={group}>
      <legend>{label}</legend>
      <IdFinder
        label={`Add to ${label.toLowerCase()}`}
        placeholder="An id, or a list"
        among={among}
        onAdd={(ids) => onChange([...new Set([...value, ...ids])])}
      />
      <div class="chips">
        {value.map((id) => (
          <button
            key={id}
            class="small"
            aria-label={`Remove ${printable(id)}`}
            onClick={() => remove(id)}
          >
            <Id id={id} />
            <Icon name="cross" />
          </button>
        ))}
      </div>
    </fieldset>
  );
}
