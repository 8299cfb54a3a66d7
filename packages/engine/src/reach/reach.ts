import type { Situation } from '../setting/situation.js';
import { isHopeless } from './hopeless.js';
import { riskBounds } from './risk-bounds.js';

/** Worlds are sampled until there are `most`, or at least `least` and the work is used up. */
const SAMPLING = { most: 10_000, least: 20, work: 20_000_000 };

/** Half of the 1% that a likely target may miss, to leave room for sampling error. */
const UNLUCKY_SHARE = 0.005;

/** A smaller chance of missing the target is not worth sampling, or a warning. */
export const NEGLIGIBLE_RISK = 1e-6;

/** What trying every untried item would bring. No policy does better. */
export interface Reach {
  /** Whether the target is reached in every world, in some, or in none. */
  readonly verdict: 'sure' | 'unsure' | 'impossible';
  /** The chance of reaching the target. */
  readonly probability: number;
  /** The sampled worlds behind the estimates, or 0 if none were needed. */
  readonly samples: number;
  /** A value that is reached whatever happens. */
  readonly sureTarget: number;
  /** A value that is reached about 99 times in 100, or more often. */
  readonly likelyTarget: number;
  /** No outcomes bring more. */
  readonly ceiling: number;
}

export function reachOf(situation: Situation): Reach {
  const { problem, history } = situation;
  const floor = problem.floor(history.seen, history.tried);
  const ceiling = problem.ceiling(history.seen, history.tried);
  const known = { samples: 0, sureTarget: floor, likelyTarget: floor, ceiling };
  if (problem.reaches(floor)) return { verdict: 'sure', probability: 1, ...known };
  if (problem.reaches(floor, ceiling)) return { verdict: 'impossible', probability: 0, ...known };

  const { least, most } = riskBounds(situation, ceiling);
  if (most < NEGLIGIBLE_RISK && problem.reaches(ceiling)) {
    return { verdict: 'unsure', probability: 1 - most, ...known, likelyTarget: ceiling };
  }
  const values = sampleFinalValues(situation);
  const sampled = {
    ...known,
    samples: values.length,
    likelyTarget: values[Math.floor(UNLUCKY_SHARE * values.length)],
  };
  const share = values.filter((value) => problem.reaches(value)).length / values.length;
  if (share === 0 && isHopeless(situation, history)) {
    return { verdict: 'impossible', probability: 0, ...sampled };
  }
  const probability = Math.min(Math.max(share, 1 - most), 1 - least);
  return { verdict: 'unsure', probability, ...sampled };
}

/** The values that trying everything ends with, in rising order. */
function sampleFinalValues({ problem, history, setting, needs, worlds }: Situation): Float64Array {
  const { starts, columns } = setting.table.byElement;
  const drawnIn = Int32Array.from(history.tried, (tried) => (tried === 0 ? -1 : SAMPLING.most));
  const values: number[] = [];
  let work = 0;
  for (let world = 0; world < SAMPLING.most; world++) {
    if (world >= SAMPLING.least && work > SAMPLING.work) break;
    const outcomes = worlds.derive(world);
    const seen = history.seen.clone();
    const need = needs(seen);
    // An item is drawn only for an element that still needs it, which spares most of them.
    for (let element = 0; element < need.length; element++) {
      for (let at = starts[element]; need[element] > 0 && at < starts[element + 1]; at++) {
        const item = columns[at];
        if (drawnIn[item] >= world) continue;
        drawnIn[item] = world;
        seen.add(problem.distribution(item).sample(outcomes.stream(item)));
        work += 10 + setting.table.byItem.starts[item + 1] - setting.table.byItem.starts[item];
      }
    }
    work += need.length;
    values.push(seen.value);
  }
  return Float64Array.from(values).sort();
}
