import type { VNode } from 'preact';
import { Stage } from '../playback/stage.js';
import { changeAddress, fromAddress } from '../shell/address.js';
import { Segments } from '../ui/controls.js';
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
      <Stage
        label="One run on the edifice"
        task={run}
        controls={
          <>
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
          </>
        }
      >
        {(played) => (
          <EdificePlayer
            {...played}
            luck={{ number: Math.max(0, world - 1), next: () => change({ world: world + 1 }) }}
          />
        )}
      </Stage>
      <GrowthSection size={size} levels={levels} />
    </>
  );
}
