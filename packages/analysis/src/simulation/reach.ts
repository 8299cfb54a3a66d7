import { historyOf, problemOf, type Problem } from '@subcover/core';
import {
  evidenceOf,
  goalOf,
  Ledger,
  lostCause,
  riskBounds,
  worldsAfter,
} from '@subcover/core/internal';
import type { History, Instance, RandomSource, World } from '@subcover/types';

/** Worlds are sampled until there are `most`, or at least `least` and the work is used up. */
const SAMPLING = { most: 10_000, least: 20, work: 20_000_000 };

/** Outside coverage a try counts as this much work, or as this share of a gain's steps: most late gains are quick. */
const TRY = { least: 100, share: 0.25 };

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
  /** The sampled worlds or past runs behind the estimates, or 0 if none were needed. */
  readonly samples: number;
  /** A value that is reached whatever happens. */
  readonly sureTarget: number;
  /** A value that is reached about 99 times in 100, or more often. */
  readonly likelyTarget: number;
  /** No outcomes bring more. */
  readonly ceiling: number;
}

export interface ReachOptions<Outcome> {
  readonly worlds: RandomSource;
  /** Default: the beginning. */
  readonly history?: History<Outcome>;
}

/** What trying everything that is left would bring, whatever it costs. */
export function reachOf<Outcome>(
  instance: Instance<Outcome>,
  { worlds, history = historyOf(instance) }: ReachOptions<Outcome>,
): Reach {
  const problem = problemOf(instance);
  const floor = problem.floor(history.seen, history.tried);
  const ceiling = problem.ceiling(history.seen, history.tried);
  const known = { samples: 0, sureTarget: floor, likelyTarget: floor, ceiling };
  if (problem.reaches(floor) || !goalOf(problem).isFixed)
    return { verdict: 'sure', probability: 1, ...known };
  if (problem.reaches(floor, ceiling)) return { verdict: 'impossible', probability: 0, ...known };

  const { least, most } = riskBounds(problem, history, ceiling);
  if (most < NEGLIGIBLE_RISK && problem.reaches(ceiling)) {
    return { verdict: 'unsure', probability: 1 - most, ...known, likelyTarget: ceiling };
  }
  const endings = finalValues(problem, history, worlds).sort((a, b) => a.value - b.value);
  const weightOf = (some: readonly Ending[]): number =>
    some.reduce((sum, { weight }) => sum + weight, 0);
  const total = weightOf(endings);
  let below = 0;
  const likely = endings.find(({ weight }) => (below += weight) > UNLUCKY_SHARE * total);
  const sampled = { ...known, samples: endings.length, likelyTarget: likely?.value ?? floor };
  const share = weightOf(endings.filter(({ value }) => problem.reaches(value))) / total;
  if (share === 0 && lostCause(problem, history))
    return { verdict: 'impossible', probability: 0, ...sampled };
  if (share === 1 && evidenceOf(problem).isComplete) {
    return { verdict: 'sure', probability: 1, ...sampled, sureTarget: endings[0].value };
  }
  const probability = Math.min(Math.max(share, 1 - most), 1 - least);
  return { verdict: 'unsure', probability, ...sampled };
}

interface Ending {
  readonly value: number;
  readonly weight: number;
}

/** The values that trying everything ends with: in each known world, or else in samples. */
function finalValues<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
  random: RandomSource,
): Ending[] {
  const meter = { spent: 0 };
  const known = evidenceOf(problem).known(history, random);
  if (known !== undefined)
    return known.map(({ world, weight }) => ({
      value: finalValue(problem, history, world, meter),
      weight,
    }));
  const endings: Ending[] = [];
  const draw = worldsAfter(problem, history);
  const { most, least, work } = SAMPLING;
  for (let world = 0; world < most && (world < least || meter.spent <= work); world++) {
    endings.push({
      value: finalValue(problem, history, draw(random.derive(world)), meter),
      weight: 1,
    });
  }
  return endings;
}

function finalValue<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
  world: World<Outcome>,
  meter: { spent: number },
): number {
  const { view, steps } = problem.shortcuts;
  const perTry = Math.max(TRY.least, TRY.share * (steps?.gain ?? 0));
  const live = new Ledger(problem, history);
  const exhaust = (item: number, isWanted: () => boolean): void => {
    while (live.tried[item] === 0 && isWanted()) {
      live.add(item, world(item, live.attemptsMade(item), live.seen));
      meter.spent += view ? 10 + view.byItem.starts[item + 1] - view.byItem.starts[item] : perTry;
    }
  };
  if (view === undefined) {
    for (let item = 0; item < live.tried.length; item++)
      exhaust(item, () => problem.mayGain(live.seen, item));
    return live.seen.value;
  }
  // An item is drawn only for an element that still needs it, which spares most of them.
  const { starts, columns } = view.byElement;
  for (let element = 0; element < view.weights.length; element++) {
    const isNeeded = (): boolean => view.needs(live.seen)[element] > 0;
    for (let at = starts[element]; at < starts[element + 1] && isNeeded(); at++)
      exhaust(columns[at], isNeeded);
  }
  meter.spent += view.weights.length + live.tried.length / 16;
  return live.seen.value;
}
