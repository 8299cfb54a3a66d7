import { historyOf, problemOf, reasonOf, Simulator, Stock } from '@subcover/core';
import {
  checkListed,
  evidenceOf,
  goalOf,
  LazyList,
  NO_DRAWS,
  roundOf,
  StopRule,
  type WeightedWorld,
} from '@subcover/core/internal';
import {
  InputError,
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

/** A run whose next round is yet to be played. */
interface Pending<Outcome> extends Pick<History<Outcome>, 'rounds' | 'spent'> {
  readonly probability: number;
  readonly firstRoundTries: number;
}

/** One way in which a run has ended. */
interface Ending<Outcome> extends Pick<History<Outcome>, 'seen' | 'tried' | 'spent'> {
  readonly probability: number;
  readonly firstRoundTries: number;
}

/** What any policy costs, found by playing it through every outcome by the rules of a run. */
export function exactCost<Outcome>(
  policy: Policy<Outcome>,
  { history = historyOf(policy.instance), maxWork }: ExactOptions<Outcome> = {},
): ExactCost {
  const problem = problemOf(policy.instance);
  const { isIndependent, target } = problem;
  const evidence = evidenceOf(problem);
  if (!isIndependent && !evidence.isComplete) {
    throw new InputError('worlds', 'they cannot all be listed, so no cost is exact. Simulate it.');
  }
  const known = evidence.known(history, NO_DRAWS);
  const endings = known
    ? inEveryWorld(policy, history, known)
    : byOutcome(policy, history, new Work(maxWork));
  const tally = new Tally();
  const stops: number[] = [];
  let value = 0;
  for (const { seen, tried, spent, probability, firstRoundTries } of endings) {
    tally.add(spent, probability, goalOf(problem).isMet(seen, tried));
    value += probability * Math.min(seen.value, target);
    stops[firstRoundTries] = (stops[firstRoundTries] ?? 0) + probability;
  }
  let going = 0;
  const reaching = Array.from(stops)
    .reverse()
    .map((stopping = 0) => (going += stopping))
    .reverse();
  const tryProbabilities = reaching.slice(1).map((each) => each / going);
  return { ...tally.result(), value: Number((value / going).toPrecision(14)), tryProbabilities };
}

function* inEveryWorld<Outcome>(
  policy: Policy<Outcome>,
  history: History<Outcome>,
  known: readonly WeightedWorld<Outcome>[],
): Generator<Ending<Outcome>> {
  const simulator = new Simulator(policy, { worlds: NO_DRAWS, history });
  for (const { world, weight: probability } of known) {
    const { seen, tried, spent, rounds } = simulator.playIn(world);
    const firstRoundTries = rounds[history.rounds.length]?.length ?? 0;
    yield { seen, tried, spent: spent - history.spent, probability, firstRoundTries };
  }
}

function* byOutcome<Outcome>(
  policy: Policy<Outcome>,
  start: History<Outcome>,
  work: Work,
): Generator<Ending<Outcome>> {
  const problem = problemOf(policy.instance);
  const supports: (readonly Chance<Outcome>[])[] = [];
  const split = (branch: Branch<Outcome>, item: number, isLast: boolean): Branch<Outcome>[] => {
    supports[item] ??= listedSupport(problem, item) ?? refuseSupport(problem, item);
    work.spend((BRANCH_STEPS + branch.observations.length) * supports[item].length);
    return supports[item].map(({ outcome, probability }) => {
      const seen = branch.seen.clone();
      seen.add(outcome, problem.sourceOf(item));
      // No policy looks at the last round's observations, so there only the tracker matters.
      const observations = isLast ? [] : [...branch.observations, { item, outcome }];
      return { seen, observations, probability: branch.probability * probability };
    });
  };

  const pending: Pending<Outcome>[] = [];
  // A round is paid for as soon as it is due, so that a hopeless sum is given up early.
  const putOff = (run: Pending<Outcome>): void => {
    work.spend(ROUND_STEPS + problem.costs.length + BRANCH_STEPS * run.rounds.length);
    pending.push(run);
  };
  putOff({ rounds: start.rounds, spent: 0, probability: 1, firstRoundTries: 0 });
  for (let run = pending.pop(); run !== undefined; run = pending.pop()) {
    const history: History<Outcome> = historyOf(policy.instance, run.rounds);
    const round =
      reasonOf(policy, history) === null ? roundOf(policy, history) : { items: [], stopAt: null };
    const list = new LazyList(round.items);
    if (list.at(0) < 0) {
      yield { ...run, seen: history.seen, tried: history.tried };
      continue;
    }

    const isLast = run.rounds.length + 1 === policy.rounds;
    const stock = new Stock(problem, history);
    let { spent } = run;
    let going: Branch<Outcome>[] = [
      { seen: history.seen, observations: [], probability: run.probability },
    ];
    for (let tries = 1; going.length > 0; tries++) {
      const item = list.at(tries - 1);
      checkListed(policy, stock, item);
      stock.take(item);
      spent += problem.charges[item];
      const firstRoundTries: number = run.firstRoundTries || tries;
      const branches = going.flatMap((branch) => split(branch, item, isLast));
      going = [];
      for (const branch of branches) {
        const { seen, observations, probability } = branch;
        const stops = new StopRule(problem, round).hasStopped(tries, seen, stock.tried);
        if (!stops && list.at(tries) >= 0) going.push(branch);
        else if (isLast || problem.reaches(seen.value))
          yield { seen, tried: stock.tried, spent, probability, firstRoundTries };
        else putOff({ rounds: [...run.rounds, observations], spent, probability, firstRoundTries });
      }
      going = merged(going, ({ seen }) =>
        problem.reaches(seen.value) ? 'reached' : isLast ? seen.key?.() : undefined,
      );
    }
  }
}

function merged<Outcome>(
  branches: Branch<Outcome>[],
  keyOf: (branch: Branch<Outcome>) => string | undefined,
): Branch<Outcome>[] {
  if (branches.length === 1) return branches;
  const byKey = new Map<unknown, Branch<Outcome>>();
  for (const branch of branches) {
    const key = keyOf(branch) ?? branch;
    const twin = byKey.get(key);
    if (twin === undefined) byKey.set(key, branch);
    else twin.probability += branch.probability;
  }
  return [...byKey.values()];
}
