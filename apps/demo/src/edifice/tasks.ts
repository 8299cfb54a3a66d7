import { simulate, type Interval } from '@subcover/analysis';
import { randomSource } from '@subcover/distributions';
import { canonicalPolicy, edificeInstance, type EdificeInstance } from '@subcover/edifice';
import { tunedPolicy } from '@subcover/planner';
import type { Policy } from '@subcover/types';
import { record, type Recording } from '../playback/record.js';
import type { Listener } from '../work/updates.js';
import { SIZES, type Settings } from './settings.js';

const TRIALS = 400;
/** The plans here are simple, so a short search will do. */
const EFFORT = 0.05;
/** Too large to draw, but they show the trend. */
const LARGER_SIZES = [11, 17];
const MOST_POINTS = 300;

export interface EdificeRun {
  readonly settings: Settings;
  readonly recording: Recording;
}

export interface Growth {
  readonly levels: number;
  readonly trials: number;
  readonly costs: readonly ({ readonly size: number } & Record<Settings['budget'], Interval>)[];
}

export function playEdifice(settings: Settings): EdificeRun {
  const policy = policyFor(edificeInstance(settings), settings.budget);
  return { settings, recording: record(policy, randomSource('worlds'), settings.world) };
}

/** What k rounds and k + 1 rounds cost at each size. */
export function measureGrowth(levels: number, listen: Listener<Growth>): Growth {
  let growth: Growth = { levels, trials: TRIALS, costs: [] };
  const sizes = [...SIZES, ...LARGER_SIZES.filter((size) => size ** levels <= MOST_POINTS)];
  for (const [at, size] of sizes.entries()) {
    listen({ label: `Running trials (N = ${size})`, share: at / sizes.length, partial: growth });
    const instance = edificeInstance({ size, levels });
    const [enough, short] = (['enough', 'short'] as const).map(
      (budget) =>
        simulate(policyFor(instance, budget), { worlds: randomSource('worlds'), trials: TRIALS })
          .cost,
    );
    growth = { ...growth, costs: [...growth.costs, { size, enough, short }] };
  }
  return growth;
}

function policyFor(
  instance: EdificeInstance,
  budget: Settings['budget'],
): Policy<ArrayLike<number>> {
  if (budget === 'enough') return canonicalPolicy(instance);
  return tunedPolicy(instance, {
    rounds: instance.edifice.levels,
    random: randomSource('plan'),
    effort: EFFORT,
  });
}
