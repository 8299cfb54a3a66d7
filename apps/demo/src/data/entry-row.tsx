import type { ItemPurpose } from '@subcover/engine';
import { exact, printable } from '@subcover/types/internal';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Icon, type IconName } from '../ui/icon.js';
import type { Catalogue } from './catalogue.js';
import { ElementPicker } from './element-picker.js';
import { Id, someOf } from './id.js';
import { purposeText } from './report-wording.js';

type Verdict = 'Worked' | 'Partly' | 'Failed';

const ICONS: Record<Verdict, IconName> = { Worked: 'check', Partly: 'dash', Failed: 'cross' };

interface Props {
  readonly id: string;
  /** Its place on the round's list, if it has one. */
  readonly rank?: number;
  /** Which attempt at the item this is, from 1. */
  readonly attempt: number;
  /** Whether an earlier attempt in this round has yet to be marked. */
  readonly isWaiting: boolean;
  readonly purpose?: ItemPurpose;
  readonly catalogue: Catalogue;
  /** Undefined until it has been tried. */
  readonly covered?: readonly string[];
  onChange(covered: readonly string[] | undefined): void;
}

export function EntryRow(props: Props): VNode {
  const { id, rank, attempt, isWaiting, purpose, catalogue, covered, onChange } = props;
  const which = attempt > 1 ? `, attempt ${attempt}` : '';
  const elements = useMemo(() => [...catalogue.chancesOf(id).keys()], [id, catalogue]);
  const [isPicking, setPicking] = useState(false);
  const offered = (Object.keys(ICONS) as Verdict[]).filter(
    (choice) => choice !== 'Worked' || catalogue.mayCoverAll(id),
  );
  const verdict = covered && (isPicking ? 'Partly' : verdictOf(covered, elements));

  // Pressing the chosen button again takes the mark back.
  const choose = (choice: Verdict): void => {
    setPicking(choice === 'Partly' && choice !== verdict);
    onChange(choice === verdict ? undefined : choice === 'Worked' ? elements : []);
  };
  const pick = (picked: readonly string[]): void => {
    setPicking(true);
    onChange(picked);
  };

  return (
    <li>
      <span class="rank">{rank ?? '+'}</span>
      <div>
        <b>
          <Id id={id} />
        </b>
        {which}
        <p>
          {rank === undefined && 'Not on the list. '}Costs {exact(catalogue.costOf(id))}.{' '}
          {purposeText(purpose) || `May cover ${someOf(elements, 5) || 'nothing'}.`}
        </p>
      </div>
      <div class="verdicts" role="group" aria-label={`What happened to ${printable(id)}${which}`}>
        {offered.map((choice) => (
          <button
            key={choice}
            class={choice.toLowerCase()}
            disabled={isWaiting}
            aria-pressed={choice === verdict}
            title={
              choice === 'Worked' ? `It covered ${someOf(elements, 12) || 'nothing'}` : undefined
            }
            onClick={() => choose(choice)}
          >
            <Icon name={ICONS[choice]} />
            {choice}
          </button>
        ))}
      </div>
      {covered && verdict === 'Partly' && (
        <ElementPicker
          elements={elements}
          allElements={catalogue.model.elementIds}
          covered={covered}
          onChange={pick}
        />
      )}
    </li>
  );
}

function verdictOf(covered: readonly string[], elements: readonly string[]): Verdict {
  if (covered.length === 0) return 'Failed';
  const seen = new Set(covered);
  return seen.size === elements.length && elements.every((each) => seen.has(each))
    ? 'Worked'
    : 'Partly';
}
