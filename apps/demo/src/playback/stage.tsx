import type { ComponentChildren, VNode } from 'preact';
import { TaskStatus } from '../ui/task-status.js';
import type { Task } from '../work/use-task.js';

interface Props<Run> {
  readonly label: string;
  readonly controls: ComponentChildren;
  readonly task: Task<Run>;
  children(run: Run): VNode;
}

/** A view's controls above its player, which dims while a new run is worked out. */
export function Stage<Run>({ label, controls, task, children }: Props<Run>): VNode {
  return (
    <section class="card stage" aria-label={label} aria-busy={task.status === 'running'}>
      <div class="controls">{controls}</div>
      <div class="stage-body">
        <TaskStatus task={task} />
        {task.value && <div class={task.isStale ? 'stale' : ''}>{children(task.value)}</div>}
      </div>
    </section>
  );
}
