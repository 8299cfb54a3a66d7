import { chartsOf, htmlReport } from '@subcover/charts';
import type { CompareReport } from '@subcover/engine';
import type { CoverageModel } from '@subcover/model';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ChartFigure, ComparisonView } from '../ui/comparison-view.js';
import { download } from '../ui/download.js';
import { Icon } from '../ui/icon.js';
import { TaskStatus } from '../ui/task-status.js';
import { project } from './project.js';
import { Step } from './step.js';
import { useProjectTask } from './use-project-task.js';

interface Props {
  readonly model: CoverageModel;
  readonly name: string;
  /** Rounds make no difference to a cover, but its budget does. */
  readonly isCover: boolean;
}

export function CompareStep(props: Props): VNode {
  const [isWanted, setWanted] = useState(false);
  return (
    <Step
      title={props.isCover ? 'What is more money worth?' : 'What is a round worth?'}
      hint={
        props.isCover
          ? 'Plans for budgets around yours.'
          : 'Plans from the start with 1, 2, 3 and 6 rounds, and for budgets around yours if you have set one.'
      }
    >
      {isWanted ? (
        <Compared {...props} />
      ) : (
        <button onClick={() => setWanted(true)}>
          Compare {props.isCover ? 'budgets' : 'rounds'}
        </button>
      )}
    </Step>
  );
}

function Compared({ model, name, isCover }: Props): VNode {
  const { files, planning } = project.value;
  const task = useProjectTask<CompareReport>(
    [{ ...planning, rounds: undefined }, isCover, files],
    (tasks, settings, listen) =>
      tasks.compareRounds(model, { ...settings, rounds: isCover ? [1] : undefined }, listen),
  );
  const report = task.value;
  return (
    <div aria-busy={task.status === 'running'}>
      <TaskStatus task={task} />
      {report && (
        <div class={task.isStale ? 'stale' : ''} inert={task.isStale}>
          {isCover ? (
            <div class="charts">
              {chartsOf(report)
                .filter(({ heading }) => heading === 'Value against budget')
                .map((chart) => (
                  <ChartFigure key={chart.heading} chart={chart} report={report} />
                ))}
            </div>
          ) : (
            <ComparisonView report={report} policy={planning.policy?.toString()} />
          )}
          <div class="buttons">
            <button onClick={() => download('report.html', htmlReport(report, { title: name }))}>
              <Icon name="download" />
              Download the report
            </button>
          </div>
        </div>
      )}
    </div>
  );
}
