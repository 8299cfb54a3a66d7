import type { VNode } from 'preact';
import type { Task } from '../work/use-task.js';
import { Problem } from './notices.js';

/** A task's progress with a way to cancel it, or its error. Nothing once it is done. */
export function TaskStatus({ task }: { readonly task: Task<unknown> }): VNode | null {
  const { status, label = 'Working', share, error } = task;
  if (status === 'done') return null;
  if (status === 'failed')
    return (
      <>
        <Problem message={error} />
        <TryAgain retry={task.retry} />
      </>
    );
  const isRunning = status === 'running';
  return (
    <div class="task" data-status={status}>
      <span>{isRunning ? `${label}…` : 'Cancelled before it finished.'}</span>
      {isRunning && <progress value={share ?? 0} aria-label={label} />}
      <button class="small" onClick={isRunning ? task.cancel : task.resume}>
        {isRunning ? 'Cancel' : 'Run again'}
      </button>
    </div>
  );
}

export function TryAgain({ retry }: { readonly retry?: () => void }): VNode | null {
  if (!retry) return null;
  return (
    <div class="task">
      <button class="small" onClick={retry}>
        Try again
      </button>
    </div>
  );
}
