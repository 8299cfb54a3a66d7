import { historyOf, LazyList, problemOf, statusOf } from '@subcover/core';
import {
  PolicyError,
  type Chance,
  type History,
  type Observation,
  type Policy,
  type Tracker,
} from '@subcover/types';
import { listedSupport, refuseSupport } from './support.js';
import { Tally, type ExactCost } from './tally.js';
import { Work, type ExactOptions } from './work.js';

/** What one outcome of one item counts as here, and what asking for a round does. */
const BRANCH_STEPS = 60;
const ROUND_STEPS = 600;

/** One way in which the round under way has gone. */
interface Branch<Outcome> {
  readonly seen: Tracker<Outcome>;
  readonly observations: readonly Observation<Outcome>[];
  probability: number;
}

/** What any policy costs, found by playing it through every outcome by the simulator's rules. */
export function exactCost<Outcome>(
  policy: Policy<Outcome>,
  { history: start = historyOf(policy.instance), maxWork }: ExactOptions<Outcome> = {},
): ExactCost {
  const problem = problemOf(policy.instance);
  const work = new Work(maxWork);
  const tally = new Tally();
  const supports: (readonly Chance<Outcome>[])[] = [];

  const split = (branch: Branch<Outcome>, item: number): Branch<Outcome>[] => {
    supports[item] ??= listedSupport(problem, item) ?? refuseSupport(problem, item);
    work.spend((BRANCH_STEPS + branch.observations.length) * supports[item].length);
    return supports[item].map(({ outcome, probability }) => {
      const seen = branch.seen.clone();
      seen.add(outcome);
      const observations = [...branch.observations, { item, outcome }];
      return { seen, observations, probability: branch.probability * probability };
    });
  };

  const pending = [{ rounds: start.rounds, spent: 0, probability: 1 }];
  for (let run = pending.pop(); run !== undefined; run = pending.pop()) {
    work.spend(ROUND_STEPS + problem.costs.length + BRANCH_STEPS * run.rounds.length);
    const history: History<Outcome> = historyOf(policy.instance, run.rounds);
    const status = statusOf(policy, history);
    const round = status === 'plan' ? policy.nextRound(history) : { items: [], stopAt: null };
    const list = new LazyList(round.items);
    if (list.at(0) < 0) {
      tally.add(run.spent, run.probability, status === 'done');
      continue;
    }

    const isLast = run.rounds.length + 1 === policy.rounds;
    const goal = round.stopAt === null ? Infinity : Math.min(round.stopAt, problem.target);
    const taken = new Uint8Array(history.tried);
    let { spent } = run;
    let going: Branch<Outcome>[] = [
      { seen: history.seen, observations: [], probability: run.probability },
    ];
    for (let tries = 1; going.length > 0; tries++) {
      const item = list.at(tries - 1);
      if (taken[item]++ !== 0)
        throw new PolicyError(`policy ${policy.name} may not list item ${item}.`);
      spent += problem.costs[item];
      const branches = going.flatMap((branch) => split(branch, item));
      going = [];
      for (const branch of branches) {
        const { seen, observations, probability } = branch;
        const stops = tries >= (round.required ?? 0) && problem.reaches(seen.value, goal);
        const isReached = problem.reaches(seen.value);
        if (!stops && list.at(tries) >= 0) going.push(branch);
        else if (isLast || isReached) tally.add(spent, probability, isReached);
        else pending.push({ rounds: [...run.rounds, observations], spent, probability });
      }
      // No policy looks at the last round's observations, so there only the tracker matters.
      if (isLast) going = merged(going);
    }
  }
  return tally.result();
}

function merged<Outcome>(branches: Branch<Outcome>[]): Branch<Outcome>[] {
  const byKey = new Map<unknown, Branch<Outcome>>();
  for (const branch of branches) {
    const key = branch.seen.key?.() ?? branch;
    const twin = byKey.get(key);
    if (twin === undefined) byKey.set(key, branch);
    else twin.probability += branch.probability;
  }
  return [...byKey.values()];
}
