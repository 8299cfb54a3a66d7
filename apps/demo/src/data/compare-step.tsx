import { htmlReport } from '@subcover/charts';
import type { CompareReport } from '@subcover/engine';
import type { CoverageModel } from '@subcover/io';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ComparisonView } from '../ui/comparison-view.js';
import { download } from '../ui/download.js';
import { Icon } from '../ui/icon.js';
import { TaskStatus } from '../ui/task-status.js';
import { useTask } from '../work/use-task.js';
import { project } from './project.js';
import { Step } from './step.js';

interface Props {
  readonly model: CoverageModel;
  readonly name: string;
}

export function CompareStep(props: Props): VNode {
  const [isWanted, setWanted] = useState(false);
  return (
    <Step
      title="What is a round worth?"
      hint="Simulates your file from the start, with 1, 2, 3 and 6 rounds."
    >
      {isWanted ? (
        <Compared {...props} />
      ) : (
        <button onClick={() => setWanted(true)}>Compare rounds</button>
      )}
    </Step>
  );
}

function Compared({ model, name }: Props): VNode {
  const planning = { ...project.value.planning, rounds: undefined };
  const task = useTask<CompareReport>(JSON.stringify(planning), (tasks, listen) =>
    tasks.compareRounds(model, planning, listen),
  );
  const report = task.value;
  return (
    <div aria-busy={task.status === 'running'}>
      <TaskStatus task={task} />
      {report && (
        <div class={task.isStale ? 'stale' : ''} inert={task.isStale}>
          <ComparisonView report={report} policy={planning.policy} />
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
