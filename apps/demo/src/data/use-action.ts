import { useState } from 'preact/hooks';
import { messageOf } from '../work/use-task.js';

/** Runs what a button does, and keeps its error to be shown beside the button. */
export function useAction(): { problem?: string; attempt(action: () => Promise<void>): void } {
  const [problem, setProblem] = useState<string>();
  return {
    problem,
    attempt(action) {
      setProblem(undefined);
      action().catch((error: unknown) => setProblem(messageOf(error)));
    },
  };
}
