import type { PlanReport } from '@subcover/engine';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { download } from '../ui/download.js';
import { Icon } from '../ui/icon.js';
import { Meter } from '../ui/meter.js';
import { Problem, Warnings } from '../ui/notices.js';
import { counted, exact } from '@subcover/types/internal';
import { figure } from '../ui/wording.js';
import { inWorker } from '../work/in-worker.js';
import { messageOf } from '../work/use-task.js';
import type { Catalogue } from './catalogue.js';
import { EntryList } from './entry-list.js';
import { changeProject, project } from './project.js';
import { countsOf, triesOf } from './tries.js';
import { useAction } from './use-action.js';

/** Sums of weights may fall short of a stop value by rounding alone. */
const TOLERANCE = 1e-9;

interface Props {
  readonly report: PlanReport;
  readonly catalogue: Catalogue;
}

export function RoundForm({ report, catalogue }: Props): VNode {
  const { round, target, stopAt, budget, reachable } = report;
  const { rounds, draft } = project.value;
  const { problem, attempt } = useAction();
  const { value, spent, isExhausted, fault } = useMemo(() => {
    try {
      const tally = catalogue.tallyOf([...rounds.flat(), ...draft], report.limits !== null);
      const isExhausted = reachable && stopAt !== null && tally.isExhausted();
      return { ...tally, isExhausted, fault: undefined };
    } catch (error) {
      return { ...report, isExhausted: false, fault: messageOf(error) };
    }
  }, [report, rounds, draft]);
  const marked = countsOf(draft);
  const hasStopped = stopAt !== null && value >= stopAt * (1 - TOLERANCE);
  const listed = useMemo(() => triesOf(report.items), [report]);
  const open = listed.findIndex(({ item, repeat }) => repeat >= (marked.get(item) ?? 0));
  const isThrough = open < 0;
  const mayStop = isThrough || open >= report.required;
  const ending =
    (mayStop && hasStopped && 'Stop here: the stop value is reached.') ||
    (isThrough && 'That is the whole list.') ||
    (mayStop && isExhausted && 'Stop here: nothing more can be covered.');
  const isOverspent = budget !== null && spent > budget * (1 + TOLERANCE);

  const saveSheet = (kind: 'csv' | 'xlsx'): void =>
    attempt(async () => {
      const known = { items: report.items, limits: report.limits, rounds, draft };
      const sheet = await inWorker<BlobPart>((tasks) =>
        tasks.roundSheet(catalogue.model, known, kind),
      );
      download(`round-${round}.${kind}`, sheet);
    });

  return (
    <>
      <Warnings messages={isOverspent ? ['What is marked costs more than the budget.'] : []} />
      <Problem message={fault} />
      <div>
        <EntryList report={report} catalogue={catalogue} />
        <div class={draft.length > 0 ? 'tally begun' : 'tally'}>
          <div>
            <p>
              Value <b>{figure(value)}</b> of {figure(target)}, for <b>{figure(spent)}</b> spent
              {budget !== null && ` of ${exact(budget)}`}
            </p>
            <Meter
              label="Value"
              value={value}
              target={target}
              stopAt={reachable && stopAt ? Math.min(stopAt, report.reach.ceiling) : stopAt}
            />
          </div>
          <p role="status">{ending || `${counted(draft.length, 'item')} marked`}</p>
          <button
            class={ending ? 'primary' : ''}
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
