import type { CompareReport } from '@subcover/engine';
import { counted, exact } from '@subcover/types/internal';
import type { VNode } from 'preact';
import { Bars, type Bar } from '../ui/bars.js';
import type { Task } from '../work/use-task.js';

interface Props {
  readonly aim: string;
  readonly task: Task<CompareReport>;
  readonly policy: string;
  readonly rounds: number;
}

/** A bar for the average cost of each number of rounds, with the chosen one marked. */
export function Glance({ aim, task, ...chosen }: Props): VNode {
  const barsFor = (name: string): Bar[] =>
    (task.value?.results ?? []).flatMap(({ policy, rounds, cost: { mean } }) =>
      policy === name && rounds !== null
        ? {
            label: counted(rounds, 'round'),
            value: mean,
            text: `$${exact(Math.round(mean))}`,
            isReference: rounds !== chosen.rounds,
          }
        : [],
    );
  // Greedy has no rounds to show, and the chosen policy's results may not be in yet.
  const own = barsFor(chosen.policy);
  return (
    <figure class={task.isStale ? 'glance stale' : 'glance'}>
      <figcaption>Average cost of {aim}</figcaption>
      <Bars bars={own.length > 0 ? own : barsFor('tuned')} />
    </figure>
  );
}
