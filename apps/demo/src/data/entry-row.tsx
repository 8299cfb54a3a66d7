import type { ItemPurpose } from '@subcover/engine';
import { exact, printable } from '@subcover/types/internal';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Icon, type IconName } from '../ui/icon.js';
import type { Catalogue } from './catalogue.js';
import { ElementPicker } from './element-picker.js';
import { Id, someOf } from './id.js';
import type { Result } from './observations.js';
import { Paid } from './paid.js';
import { purposeText } from './report-wording.js';
import { verdictsOf, type Verdict } from './verdicts.js';

const ICONS: Record<Verdict, IconName> = { worked: 'check', partly: 'dash', failed: 'cross' };

interface Props {
  readonly id: string;
  /** Its place on the round's list, if it has one. */
  readonly rank?: number;
  /** Which attempt at the item this is, from 1. */
  readonly attempt: number;
  /** Whether an earlier attempt in this round has yet to be marked. */
  readonly isWaiting: boolean;
  /** The cost at which to stop it, or null to let it finish. Absent if the plan has no limits. */
  readonly limit?: number | null;
  readonly purpose?: ItemPurpose;
  readonly catalogue: Catalogue;
  /** Undefined until it has been tried. */
  readonly result?: Result;
  onChange(result: Result | undefined): void;
}

export function EntryRow(props: Props): VNode {
  const { id, rank, attempt, isWaiting, limit, purpose, catalogue, result, onChange } = props;
  const { covered, cost } = result ?? {};
  const which = attempt > 1 ? `, attempt ${attempt}` : '';
  const elements = useMemo(() => [...catalogue.chancesOf(id).keys()], [id, catalogue]);
  const [isPicking, setPicking] = useState(false);
  const names = { ...verdictsOf(catalogue).names };
  if (!catalogue.mayCoverAll(id)) delete names.worked;
  const verdict =
    covered && (isPicking ? 'partly' : verdictOf(covered, names.worked ? elements : []));

  // Pressing the chosen button again takes the mark back.
  const choose = (choice: Verdict): void => {
    setPicking(choice === 'partly' && choice !== verdict);
    const core = catalogue.coreOf(id);
    const partly = catalogue.model.family?.spreads || core.length < elements.length ? core : [];
    const start = { worked: elements, partly, failed: [] }[choice];
    onChange(choice === verdict ? undefined : { covered: start, cost });
  };
  const pick = (picked: readonly string[]): void => {
    setPicking(true);
    onChange({ covered: picked, cost });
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
          {rank === undefined && 'Not on the list. '}
          {limit
            ? `Stop it once it has cost ${exact(limit)}`
            : `Costs ${catalogue.priceOf(id)}`}.{' '}
          {purposeText(purpose) || `May cover ${someOf(elements, 5) || 'nothing'}.`}
        </p>
      </div>
      <div class="verdicts" role="group" aria-label={`What happened to ${printable(id)}${which}`}>
        {(Object.keys(names) as Verdict[]).map((choice) => (
          <button
            key={choice}
            class={choice}
            disabled={isWaiting}
            aria-pressed={choice === verdict}
            title={
              choice === 'worked' ? `It covered ${someOf(elements, 12) || 'nothing'}` : undefined
            }
            onClick={() => choose(choice)}
          >
            <Icon name={ICONS[choice]} />
            {names[choice]}
          </button>
        ))}
      </div>
      {covered && verdict === 'partly' && (
        <ElementPicker
          elements={elements}
          allElements={catalogue.model.elementIds}
          covered={covered}
          onChange={pick}
        />
      )}
      {covered && (catalogue.costsVary || cost !== undefined) && (
        <Paid
          cost={cost}
          usual={catalogue.priceOf(id)}
          onChange={(paid) => onChange({ covered, cost: paid })}
        />
      )}
    </li>
  );
}

function verdictOf(covered: readonly string[], elements: readonly string[]): Verdict {
  if (covered.length === 0) return 'failed';
  const seen = new Set(covered);
  return seen.size === elements.length && elements.every((each) => seen.has(each))
    ? 'worked'
    : 'partly';
}
