import type { VNode } from 'preact';
import { changeAddress, fromAddress } from '../shell/address.js';
import { Segments } from '../ui/controls.js';
import { TaskStatus } from '../ui/task-status.js';
import { useTask } from '../work/use-task.js';
import { EdificePlayer } from './edifice-player.js';
import { GrowthSection } from './growth-section.js';
import { BUDGETS, FIELDS, LEVELS, SIZES, type Settings } from './settings.js';

export function EdificePage(): VNode {
  const settings = fromAddress(FIELDS);
  const { size, levels, budget, world } = settings;
  const change = (changes: Partial<Settings>): void => changeAddress(FIELDS, changes);
  const run = useTask(JSON.stringify(settings), (tasks) => tasks.playEdifice(settings));
  const budgetNames = { enough: `k + 1 = ${levels + 1}`, short: `k = ${levels}` };

  return (
    <>
      <section class="introduction">
        <div>
          <h1>When one round is everything</h1>
          <p class="lede">
            The edifice is a puzzle built to punish too few rounds. Every point must be covered, and
            every item costs 1. Each vertex of a tree is an item that covers all of its points{' '}
            <em>except</em> those of one random child. So each try shows where to go next, but only
            a new round can act on it.
          </p>
        </div>
      </section>
      <section
        class="card stage"
        aria-label="One run on the edifice"
        aria-busy={run.status === 'running'}
      >
        <div class="controls">
          <Segments
            label="Size, N"
            options={SIZES}
            value={size}
            onChange={(size) => change({ size })}
          />
          <Segments
            label="Levels, k"
            options={LEVELS}
            value={levels}
            onChange={(levels) => change({ levels })}
          />
          <Segments
            label="Rounds"
            options={BUDGETS}
            nameOf={(each) => budgetNames[each]}
            value={budget}
            onChange={(budget) => change({ budget })}
          />
        </div>
        <div class="stage-body">
          <TaskStatus task={run} />
          {run.value && (
            <div class={run.isStale ? 'stale' : ''}>
              <EdificePlayer {...run.value} onOtherLuck={() => change({ world: world + 1 })} />
            </div>
          )}
        </div>
      </section>
      <GrowthSection size={size} levels={levels} />
    </>
  );
}
