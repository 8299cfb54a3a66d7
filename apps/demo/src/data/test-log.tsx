import { forecastSummary } from '@subcover/charts';
import type { CompareReport } from '@subcover/engine';
import type { CoverageModel } from '@subcover/model';
import { chance, counted, rough } from '@subcover/types/internal';
import type { VNode } from 'preact';
import { Warnings } from '../ui/notices.js';
import { TaskStatus } from '../ui/task-status.js';
import { Id } from './id.js';
import { TEST_LOG } from './options/descriptions.js';
import { SideFile } from './options/side-file.js';
import { project, type StoredFile } from './project.js';
import { useProjectTask } from './use-project-task.js';

/** A second log, on which the plan is followed to see whether its forecast holds. */
export function TestLog({ model }: { readonly model: CoverageModel }): VNode {
  const { testOn } = project.value.files;
  return (
    <div class="test-log">
      {testOn && <Tested model={model} file={testOn} />}
      <SideFile option={TEST_LOG} />
    </div>
  );
}

function Tested({
  model,
  file,
}: {
  readonly model: CoverageModel;
  readonly file: StoredFile;
}): VNode {
  const task = useProjectTask<CompareReport>(
    [project.value.planning, file],
    (tasks, settings, listen) => tasks.testPlan(model, settings, listen),
  );
  const report = task.isStale ? undefined : task.value;
  return (
    <div aria-busy={task.status === 'running'}>
      <TaskStatus task={task} />
      {report && <Figures report={report} name={file.name} />}
    </div>
  );
}

function Figures({
  report,
  name,
}: {
  readonly report: CompareReport;
  readonly name: string;
}): VNode {
  const forecast = report.results.at(0);
  if (forecast?.tested === undefined) return <Warnings messages={report.warnings} />;
  const { tested } = forecast;
  const row = (label: VNode | string, figures: typeof tested | typeof forecast): VNode => (
    <tr>
      <th scope="row">{label}</th>
      <td>{rough(figures.cost.mean)}</td>
      {figures.expectedValue && <td>{rough(figures.expectedValue.mean)}</td>}
      <td>{chance(figures.successProbability)}</td>
    </tr>
  );
  return (
    <>
      <table>
        <thead>
          <tr>
            <th scope="col">From the first round</th>
            <th scope="col">Average cost</th>
            {forecast.expectedValue && <th scope="col">Average value</th>}
            <th scope="col">Reaches the target</th>
          </tr>
        </thead>
        <tbody>
          {row('Forecast', forecast)}
          {row(
            <>
              The {counted(tested.runs, 'run')} of <Id id={name} />
            </>,
            tested,
          )}
        </tbody>
      </table>
      <p class="aside">{forecastSummary(report)}</p>
      <Warnings messages={report.warnings.filter((warning) => warning.includes(name))} />
    </>
  );
}
