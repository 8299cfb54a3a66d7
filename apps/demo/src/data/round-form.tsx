import { formatAmount, formatChance } from '@subcover/charts';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { download } from '../ui/download.js';
import { Icon } from '../ui/icon.js';
import { Meter } from '../ui/meter.js';
import { Problem } from '../ui/notices.js';
import { counted, exact } from '../ui/wording.js';
import { inWorker } from '../work/in-worker.js';
import type { Catalogue } from './catalogue.js';
import { EntryList } from './entry-list.js';
import { changeProject, project } from './project.js';
import type { Planned } from './tasks.js';
import { useAction } from './use-action.js';

/** Sums of weights may fall short of a stop value by rounding alone. */
const TOLERANCE = 1e-9;

interface Props {
  readonly planned: Planned;
  readonly catalogue: Catalogue;
}

export function RoundForm({ planned, catalogue }: Props): VNode {
  const { report } = planned;
  const { round, target, stopAt, expectedCost, successProbability } = report;
  const { rounds, draft } = project.value;
  const { problem, attempt } = useAction();
  const value = useMemo(() => catalogue.valueOf([...rounds.flat(), ...draft]), [rounds, draft]);
  const spent = [...rounds.flat(), ...draft].reduce(
    (sum, { item }) => sum + catalogue.costOf(item),
    0,
  );
  const entered = new Set(draft.map(({ item }) => item));
  const hasStopped = stopAt !== null && value >= stopAt * (1 - TOLERANCE);
  const isOver = hasStopped || report.items.every((item) => entered.has(item));
  const interval = report.exact
    ? 'exactly'
    : `95% interval ${formatAmount(expectedCost.low)} to ${formatAmount(expectedCost.high)}`;

  const saveSheet = (ending: 'csv' | 'xlsx'): void =>
    attempt(async () => {
      const write = ending === 'csv' ? 'roundSheet' : 'roundWorkbook';
      download(
        `round-${round}.${ending}`,
        await inWorker<BlobPart>((tasks) => tasks[write](catalogue.model, planned)),
      );
    });

  return (
    <>
      <p class="forecast">
        From the start of this round, expect to spend <b>{formatAmount(expectedCost.mean)}</b> more
        ({interval}). The target is reached in <b>{formatChance(successProbability)}</b> of{' '}
        {report.exact ? 'cases' : counted(report.trials, 'simulated run')}.
      </p>
      <div>
        <EntryList report={report} catalogue={catalogue} />
        <div class={draft.length > 0 ? 'tally begun' : 'tally'}>
          <div>
            <p>
              Value <b>{exact(value)}</b> of {exact(target)}, for <b>{exact(spent)}</b> spent
            </p>
            <Meter label="Value" value={value} target={target} stopAt={stopAt} />
          </div>
          <p role="status">
            {hasStopped
              ? 'Stop here: the stop value is reached.'
              : isOver
                ? 'That is the whole list.'
                : `${counted(draft.length, 'item')} marked`}
          </p>
          <button
            class={isOver ? 'primary' : ''}
            disabled={draft.length === 0}
            onClick={() => changeProject({ rounds: [...rounds, draft], draft: [] })}
          >
            Finish round {round}
          </button>
        </div>
      </div>
      <div class="buttons">
        <button onClick={() => saveSheet('csv')}>
          <Icon name="download" />
          Download a sheet to fill in
        </button>
        <button onClick={() => saveSheet('xlsx')}>
          <Icon name="download" />
          Download it for Excel
        </button>
      </div>
      <Problem message={problem} />
    </>
  );
}
