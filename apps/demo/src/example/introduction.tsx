import type { CompareReport } from '@subcover/engine';
import type { VNode } from 'preact';
import { Bars, type Bar } from '../ui/bars.js';
import { counted } from '@subcover/types/internal';
import type { Task } from '../work/use-task.js';
import type { Settings } from './settings.js';

interface Props {
  readonly settings: Settings;
  readonly comparison: Task<CompareReport>;
}

export function Introduction({ settings, comparison }: Props): VNode {
  return (
    <section class="introduction">
      <div>
        <h1>What is one more round worth?</h1>
        <p class="lede">
          You need sensors to watch a map. Each one costs money, and some turn out to be duds. Stick
          to one list and you pay for sensors that add nothing. Stop, look at the gaps and make a
          new list, and you pay less. But every such <em>round</em> takes time, so subcover gets the
          most from a few.
        </p>
      </div>
      <figure class={comparison.isStale ? 'glance stale' : 'glance'}>
        <figcaption>Average cost of watching the map below</figcaption>
        {comparison.value && <Bars bars={barsOf(comparison.value, settings)} />}
      </figure>
    </section>
  );
}

/** Greedy has no rounds to show, and the chosen policy's results may not be in yet. */
function barsOf({ results }: CompareReport, settings: Settings): Bar[] {
  const barsFor = (name: string): Bar[] =>
    results.flatMap(({ policy, rounds, cost: { mean } }) =>
      policy === name && rounds !== null
        ? [
            {
              label: counted(rounds, 'round'),
              value: mean,
              text: `$${Math.round(mean)}`,
              isReference: rounds !== settings.rounds,
            },
          ]
        : [],
    );
  const chosen = barsFor(settings.policy);
  return chosen.length > 0 ? chosen : barsFor('tuned');
}
