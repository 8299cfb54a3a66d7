import { WEATHERS } from '@subcover/examples';
import type { LogRun } from './tasks.js';

/** The weight that the past runs of each weather hold together, after some rounds. */
export function sharesOf({ beliefs, pastWeathers }: LogRun, seen: number): number[] {
  return WEATHERS.map(({ name }) =>
    beliefs[seen].weights.reduce(
      (sum, weight, at) => sum + (pastWeathers[at] === name ? weight : 0),
      0,
    ),
  );
}

export function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}
