import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';
import { TaskStatus, TryAgain } from '../ui/task-status.js';
import type { Task } from '../work/use-task.js';

interface Props {
  readonly title: string;
  readonly hint: string;
  readonly task?: Task<unknown>;
  readonly children: ComponentChildren;
}

/** One of the page's numbered steps. */
export function Step({ title, hint, task, children }: Props): VNode {
  const id = useId();
  return (
    <section class="step" aria-labelledby={id} aria-busy={task?.status === 'running'}>
      <header>
        <h2 id={id}>{title}</h2>
        <p>{hint}</p>
        {task &&
          (task.status === 'failed' ? <TryAgain retry={task.retry} /> : <TaskStatus task={task} />)}
      </header>
      <div class="card">{children}</div>
    </section>
  );
}
