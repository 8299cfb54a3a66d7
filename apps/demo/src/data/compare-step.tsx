import { chartsOf, htmlReport } from '@subcover/charts';
import type { CompareReport } from '@subcover/engine';
import type { CoverageModel } from '@subcover/model';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ChartFigure, ComparisonView } from '../ui/comparison-view.js';
import { download } from '../ui/download.js';
import { FileButton } from '../ui/file-button.js';
import { Icon } from '../ui/icon.js';
import { TaskStatus } from '../ui/task-status.js';
import { useTask } from '../work/use-task.js';
import { Id } from './id.js';
import { project } from './project.js';
import { Step } from './step.js';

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
  const { reading } = project.value;
  const planning = { ...project.value.planning, rounds: undefined };
  const [file, setFile] = useState<File>();
  const key = JSON.stringify([planning, isCover, file?.name, file?.lastModified]);
  const task = useTask<CompareReport>(key, (tasks, listen) =>
    tasks.compareRounds(model, { planning, isCover, otherLog: file && { file, reading } }, listen),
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
            <ComparisonView report={report} policy={planning.policy} />
          )}
          <div class="buttons">
            <button onClick={() => download('report.html', htmlReport(report, { title: name }))}>
              <Icon name="download" />
              Download the report
            </button>
          </div>
        </div>
      )}
      {model.log && (
        <div class="buttons other-log">
          {file ? (
            <button onClick={() => setFile(undefined)}>
              Stop testing on <Id id={file.name} />
            </button>
          ) : (
            <FileButton label="Test the forecast on another log" onFile={setFile} />
          )}
        </div>
      )}
    </div>
  );
}
