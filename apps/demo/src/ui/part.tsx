import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { Task } from '../work/use-task.js';
import { TaskStatus } from './task-status.js';

interface Props<Result> {
  readonly title: string;
  readonly task: Task<Result>;
  children(result: Result): VNode;
}

/** A headed part of a view, which shows a task's result and dims while the next is worked out. */
export function Part<Result>({ title, task, children }: Props<Result>): VNode {
  const id = useId();
  return (
    <section class="part" aria-labelledby={id} aria-busy={task.status === 'running'}>
      <header>
        <h2 id={id}>{title}</h2>
        <TaskStatus task={task} />
      </header>
      <div class={task.isStale ? 'stale' : ''}>{task.value && children(task.value)}</div>
    </section>
  );
}
