import type { PlanReport } from '@subcover/engine';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Problem, Warnings } from '../ui/notices.js';
import { counted, exact } from '../ui/wording.js';
import { useTask } from '../work/use-task.js';
import type { Catalogue } from './catalogue.js';
import { commandOf } from './options.js';
import { PlanningControls } from './planning-controls.js';
import { project } from './project.js';
import { RoundForm } from './round-form.js';
import { Step } from './step.js';
import type { Planned } from './tasks.js';

export function RoundStep({ catalogue }: { readonly catalogue: Catalogue }): VNode {
  const { model } = catalogue;
  const { planning, rounds } = project.value;
  const task = useTask<Planned>(JSON.stringify([planning, rounds]), (tasks, listen) =>
    tasks.planRound(model, { planning, rounds }, listen),
  );
  const planned = task.status === 'failed' ? undefined : task.value;
  const heading = useRef<HTMLHeadingElement>(null);
  const shownRound = useRef<number | undefined>(undefined);
  // Finishing a round takes away the button that had the focus.
  useEffect(() => {
    const round = planned?.report.round;
    if (planned && round !== (shownRound.current ?? round)) heading.current?.focus();
    shownRound.current = round;
  }, [planned]);

  return (
    <Step
      title="Your next round"
      hint="Try the items in real life, and mark what happened. The target is a value, or a share such as 90%."
      task={task}
    >
      <PlanningControls defaultTarget={String(model.target ?? '100%')} />
      <Problem message={task.error} />
      {planned && (
        <div class={task.isStale ? 'stale' : ''} inert={task.isStale}>
          <Warnings messages={planned.warnings} />
          <h3 class="instruction" ref={heading} tabIndex={-1}>
            {instruction(planned.report)}
          </h3>
          {planned.report.status === 'plan' && (
            <RoundForm key={planned.report.round} planned={planned} catalogue={catalogue} />
          )}
          {planned.report.notes.map((note) => (
            <p key={note} class="aside">
              {note}
            </p>
          ))}
        </div>
      )}
      <details>
        <summary>The same on the command line</summary>
        <pre class="command">{commandOf(project.value)}</pre>
      </details>
    </Step>
  );
}

function instruction({
  status,
  round,
  rounds,
  items,
  stopAt,
  value,
  target,
  spent,
}: PlanReport): string {
  const state = `The value is ${exact(value)} of ${exact(target)}, for ${exact(spent)} spent.`;
  if (status === 'done') return `Done: the target is reached. ${state}`;
  if (status === 'unreachable')
    return `The target has no chance left. ${state} To go on, lower it or add items.`;
  if (status === 'out-of-rounds')
    return `Out of rounds. ${state} To go on, allow ${round} rounds or more.`;
  const which = rounds === null ? `Round ${round}` : `Round ${round} of ${rounds}`;
  if (items.length === 1) return `${which}: try this item.`;
  if (stopAt === null) return `${which}: try these ${counted(items.length, 'item')} at once.`;
  return `${which}: try these in order, until the list ends or the value reaches ${exact(stopAt)}.`;
}
