import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Asides, Problem, Warnings } from '../ui/notices.js';
import { useTask } from '../work/use-task.js';
import type { Catalogue } from './catalogue.js';
import { coverHeading, CoverList, coverOf } from './cover-list.js';
import { Forecast } from './forecast.js';
import { lastLoad } from './open-file.js';
import { commandOf } from './options.js';
import { PlanningControls } from './planning-controls.js';
import { changeProject, isPlainCover, project } from './project.js';
import { instruction } from './report-wording.js';
import { RoundForm } from './round-form.js';
import { Standing } from './standing.js';
import { Step } from './step.js';
import type { Planned } from './tasks.js';
import { TestLog } from './test-log.js';
import type { WayOn } from './ways-on.js';

const TARGETS =
  'The target is a value, a share such as 90%, or “reachable”: all that can be covered.';

/** Outlives the step, which is made anew when more attempts change how the file is read. */
let hasTakenWay = false;

export function RoundStep({ catalogue }: { readonly catalogue: Catalogue }): VNode {
  const { model } = catalogue;
  const { planning, rounds } = project.value;
  const task = useTask<Planned>(JSON.stringify([planning, rounds]), (tasks, listen) =>
    tasks.planRound(model, { planning, rounds }, listen),
  );
  const planned = task.status === 'failed' ? undefined : task.value;
  const heading = useRef<HTMLHeadingElement>(null);
  const shownRound = useRef<number | undefined>(undefined);
  // Finishing a round, or taking a way on, takes away the button that had the focus.
  useEffect(() => {
    if (planned === undefined) return;
    const { round } = planned.report;
    if (hasTakenWay || round !== (shownRound.current ?? round)) heading.current?.focus();
    [shownRound.current, hasTakenWay] = [round, false];
  }, [planned]);
  const loadWarnings = lastLoad.value?.rounds === rounds ? lastLoad.value.warnings : [];
  // The sheet's warnings stand above the heading, which may not have changed.
  useEffect(() => {
    if (!task.isStale && loadWarnings.length > 0)
      heading.current?.scrollIntoView({ block: 'center' });
  }, [lastLoad.value, task.isStale]);
  const take = ({ changes }: WayOn): void => {
    hasTakenWay = true;
    changeProject(changes);
  };
  const isCover = isPlainCover(catalogue.isSure);
  const cover = isCover && planned ? coverOf(planned.report, catalogue) : undefined;

  return (
    <Step
      title={isCover ? 'Your cover' : 'Your next round'}
      hint={`${isCover ? 'No item can fail, so one list settles it.' : 'Try the items in real life, and mark what happened.'} ${TARGETS}`}
      task={task}
    >
      <PlanningControls statedTarget={model.target} isCover={isCover} />
      <Problem message={task.error} />
      {planned && (
        <div class={task.isStale ? 'stale' : ''} inert={task.isStale}>
          <Warnings messages={[...loadWarnings, ...planned.warnings]} />
          <h3 class="instruction" ref={heading} tabIndex={-1}>
            {cover ? coverHeading(planned.report, cover) : instruction(planned.report)}
          </h3>
          {!cover && planned.report.status === 'plan' && <Forecast report={planned.report} />}
          {model.log && <TestLog model={model} />}
          <Standing report={planned.report} catalogue={catalogue} onWay={take} />
          {cover && <CoverList report={planned.report} cover={cover} catalogue={catalogue} />}
          {!cover && planned.report.status === 'plan' && (
            <RoundForm key={planned.report.round} report={planned.report} catalogue={catalogue} />
          )}
          <Asides messages={planned.report.notes} />
        </div>
      )}
      <details>
        <summary>The same on the command line</summary>
        <pre class="command">{commandOf(project.value)}</pre>
      </details>
    </Step>
  );
}
