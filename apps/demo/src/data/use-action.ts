import { useState } from 'preact/hooks';
import { LoadError } from '../work/in-worker.js';
import { messageOf } from '../work/use-task.js';

interface Failure {
  readonly problem?: string;
  /** Set if the same action may get past the problem. */
  readonly retry?: () => void;
}

/** Runs what a button does, and keeps its error to be shown beside the button. */
export function useAction(): Failure & { attempt(action: () => Promise<void>): void } {
  const [failure, setFailure] = useState<Failure>({});
  function attempt(action: () => Promise<void>): void {
    setFailure({});
    action().catch((error: unknown) => {
      const retry = error instanceof LoadError ? (): void => attempt(action) : undefined;
      setFailure({ problem: messageOf(error), retry });
    });
  }
  return { ...failure, attempt };
}
