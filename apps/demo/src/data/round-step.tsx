import type { Advice } from '@subcover/engine';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Asides, Problem, Warnings } from '../ui/notices.js';
import { catalogueOf, type Catalogue } from './catalogue.js';
import { coverHeading, CoverList } from './cover-list.js';
import { Forecast } from './forecast.js';
import { lastLoad } from './open-file.js';
import { commandOf } from './options/command.js';
import { PLANNING } from './options/descriptions.js';
import { PlanningControls } from './options/planning-controls.js';
import type { Planned } from './planning-tasks.js';
import { changeProject, project } from './project.js';
import { instruction } from './report-wording.js';
import { RoundForm } from './round-form.js';
import { Standing } from './standing.js';
import { Step } from './step.js';
import { TestLog } from './test-log.js';
import { useProjectTask } from './use-project-task.js';
import { following } from './ways-on.js';

const TARGETS =
  'The target is a value, a share such as 90%, or “reachable”: all that can be covered.';

/** Outlives the step, which is made anew when more attempts change how the file is read. */
let hasTakenWay = false;

interface Props {
  readonly catalogue: Catalogue;
  readonly isCover: boolean;
}

export function RoundStep({ catalogue: own, isCover }: Props): VNode {
  const { model } = own;
  const { files, planning, rounds } = project.value;
  const from = [planning, PLANNING.map(({ name }) => files[name]), rounds];
  const task = useProjectTask<Planned & { catalogue: Catalogue }>(
    from,
    async (tasks, settings, listen) => {
      const result = await tasks.planRound(model, { ...settings, rounds }, listen);
      return { ...result, catalogue: result.model ? await catalogueOf(result.model) : own };
    },
  );
  const planned = task.status === 'failed' ? undefined : task.value;
  const catalogue = planned?.catalogue ?? own;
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
  const take = (advice: Advice): void => {
    hasTakenWay = true;
    changeProject(following(advice, project.value));
  };
  const cover = isCover && planned?.report.isCover;

  return (
    <Step
      title={isCover ? 'Your cover' : 'Your next round'}
      hint={`${isCover ? 'No item can fail, so one list settles it.' : 'Try the items in real life, and mark what happened.'} ${TARGETS}`}
      task={task}
    >
      <PlanningControls
        model={model}
        isCover={isCover}
        messages={task.error ? [task.error] : (planned?.warnings ?? [])}
      />
      <Problem message={task.error} />
      {planned && (
        <div class={task.isStale ? 'stale' : ''} inert={task.isStale}>
          <Warnings messages={[...loadWarnings, ...planned.warnings]} />
          <h3 class="instruction" ref={heading} tabIndex={-1}>
            {cover ? coverHeading(planned.report) : instruction(planned.report)}
          </h3>
          {!cover && planned.report.status === 'plan' && <Forecast report={planned.report} />}
          {model.log && <TestLog model={model} />}
          <Standing report={planned.report} onWay={take} />
          {cover && <CoverList report={planned.report} catalogue={catalogue} />}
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
