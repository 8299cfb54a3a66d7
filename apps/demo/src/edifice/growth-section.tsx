import type { VNode } from 'preact';
import { Bars, type Bar } from '../ui/bars.js';
import { Part } from '../ui/part.js';
import { counted } from '@subcover/types/internal';
import { useTask } from '../work/use-task.js';
import type { Settings } from './settings.js';
import type { Growth } from './tasks.js';

const known = new Map<string, Growth>();

export function GrowthSection({ size, levels }: Pick<Settings, 'size' | 'levels'>): VNode {
  const task = useTask(
    String(levels),
    (tasks, listen) => tasks.measureGrowth(levels, listen),
    known,
  );
  return (
    <Part title="Why k rounds are dear, and k + 1 are cheap" task={task}>
      {(growth) => <GrowthView growth={growth} size={size} />}
    </Part>
  );
}

function GrowthView({ growth, size }: { readonly growth: Growth; readonly size: number }): VNode {
  const { levels, trials, costs } = growth;
  const here = costs.find((each) => each.size === size);
  const most = Math.max(...costs.flatMap(({ short, enough }) => [short.mean, enough.mean]));
  const barsOf = (budget: Settings['budget']): Bar[] =>
    costs.map(({ size, [budget]: { mean, low, high } }) => ({
      label: `N = ${size}`,
      value: mean,
      // Where every trial costs the same, only the allowance for rare runs is left of the interval.
      text:
        low < mean ? `${mean.toFixed(1)} ± ${Math.max(0.1, high - mean).toFixed(1)}` : String(mean),
      isReference: budget === 'enough',
    }));
  return (
    <>
      <p class="verdict">
        {here &&
          `At N = ${size}, taking away one round raises the average cost from ${here.enough.mean} to ${Number(here.short.mean.toFixed(1))}.`}
      </p>
      <div class="charts even">
        <figure class="card">
          <figcaption>
            <b>With {counted(levels, 'round')}, the cost grows with N</b>
            The path has {levels + 1} steps, so some round must take a step blind. A wrong vertex
            shares at most one point with the right leaf, so guessing is no faster than buying its
            points one by one.
          </figcaption>
          <Bars bars={barsOf('short')} most={most} />
          <p class="aside">
            The tuned policy’s average over {trials} trials, with its 95% interval. Agarwal, Assadi
            and Khanna prove that no policy escapes this growth (Theorem 4).
          </p>
        </figure>
        <figure class="card">
          <figcaption>
            <b>
              With {levels + 1} rounds, it stays at {levels + 1}
            </b>
            Each round tries one item on the canonical path and learns the next. The last round buys
            the one point that is left. Nothing is ever guessed, however large the edifice.
          </figcaption>
          <Bars bars={barsOf('enough')} most={most} />
          <p class="aside">Following the path, in the same {trials} trials.</p>
        </figure>
      </div>
    </>
  );
}
