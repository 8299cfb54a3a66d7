import type { Progress } from '@subcover/engine';

/** News from a task that is still running. */
export interface Update<Result> {
  readonly label?: string;
  /** From 0 to 1. */
  readonly share?: number;
  /** What is known so far. */
  readonly partial?: Result;
}

export type Listener<Result> = (update: Update<Result>) => void;

const LABELS = { tuning: 'Searching for a plan', trials: 'Running trials', finishing: 'Finishing' };

/** Passes on the engine's progress, but only when there is something new to show. */
export function relayProgress(
  listen: Listener<never>,
  subject?: string,
): (progress: Progress) => void {
  let last = '';
  return ({ stage, done, total }) => {
    const label = subject ? `${LABELS[stage]} (${subject})` : LABELS[stage];
    const share = total > 0 ? Math.round((50 * done) / total) / 50 : 0;
    if (last !== `${label} ${share}`) listen({ label, share });
    last = `${label} ${share}`;
  };
}
