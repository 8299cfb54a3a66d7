import { historyOf, problemOf } from '@subcover/core';
import { checkPolicyCall, evidenceOf, goalOf, owed } from '@subcover/core/internal';
import { checkCount, InputError, type History, type Instance, type Policy } from '@subcover/types';
import { exactCost } from './exact-cost.js';
import { plainSearch } from './plain-search.js';
import { RoundSearch } from './round-search.js';
import { itemsIn, Space, type Position } from './space.js';
import { certain, Spread } from './spread.js';
import { Tally, type ExactCost } from './tally.js';
import { Work, type ExactOptions } from './work.js';

/** The size of 12 items of 3 outcomes over 12 elements, whose worst cases take some seconds. */
const ALWAYS_SOLVED = 2 ** 12 * 2 ** 12 * 36;

/**
 * The cheapest policy of its kind among those that keep every chance of success, with its cost from
 * the given history on. It gives up, with an empty list, as soon as no chance is left.
 */
export interface Optimum<Outcome> extends Policy<Outcome>, ExactCost {}

export interface ExactRoundOptions<Outcome> extends ExactOptions<Outcome> {
  /** The rounds in all, those of the history included. */
  readonly rounds: number;
}

/** The best fully adaptive policy: the paper's OPT. */
export function optimalPolicy<Outcome>(
  instance: Instance<Outcome>,
  options: ExactOptions<Outcome> = {},
): Optimum<Outcome> {
  checkPolicyCall(instance, options);
  const problem = problemOf(instance);
  if (!problem.isIndependent && !evidenceOf(problem).isComplete) {
    const why =
      'it needs every world with its true chance, and items that go together give only a sample.';
    throw new InputError('policy optimal', `${why} Choose tuned or greedy.`);
  }
  if (featureOf(instance) === undefined) return solve(instance, null, options);
  const policy = plainSearch(instance, new Work(options.maxWork));
  return { ...policy, ...exactCost(policy, options) };
}

/** The best policy that gives a list and a stop value each round, the last being the target. */
export function optimalRounds<Outcome>(
  instance: Instance<Outcome>,
  options: ExactRoundOptions<Outcome>,
): Optimum<Outcome> {
  checkPolicyCall(instance, options);
  checkCount('rounds', options.rounds);
  return solve(instance, options.rounds, options);
}

/** The best non-adaptive policy: one more round. Its order ends where no more items can help. */
export function optimalOrder<Outcome>(
  instance: Instance<Outcome>,
  options: ExactOptions<Outcome> = {},
): Optimum<Outcome> & { readonly order: readonly number[] } {
  const { history = historyOf(instance) } = options;
  const optimum = solve(instance, history.rounds.length + 1, options);
  return { ...optimum, order: [...optimum.nextRound(history).items] };
}

/** How many times as much the best policy with this many rounds costs as the best adaptive one. */
export function adaptivityGap<Outcome>(
  instance: Instance<Outcome>,
  options: ExactRoundOptions<Outcome>,
): number {
  const limited = optimalRounds(instance, options).cost.mean;
  const adaptive = optimalPolicy(instance, options).cost.mean;
  return limited === adaptive ? 1 : limited / adaptive;
}

/** What the instance has that the fast search does not know of. */
function featureOf<Outcome>(instance: Instance<Outcome>): string | undefined {
  const problem = problemOf(instance);
  return goalOf(problem).options[0] ?? (problem.isIndependent ? undefined : 'worlds');
}

export function solve<Outcome>(
  instance: Instance<Outcome>,
  rounds: number | null,
  { history: start = historyOf(instance), maxWork }: ExactOptions<Outcome>,
  work: Work = new Work(maxWork),
): Optimum<Outcome> {
  const problem = problemOf(instance);
  const feature =
    featureOf(instance) ??
    (rounds !== null && problem.required.length > 0 ? 'required' : undefined);
  if (feature !== undefined) {
    throw new InputError(
      feature,
      'the best policy with few rounds is not found with it. Use optimalPolicy.',
    );
  }
  const roundsAfter = (history: History<Outcome>): number =>
    (rounds ?? Infinity) - history.rounds.length;

  let search = new RoundSearch(new Space(problem, start, work));
  if (rounds === null && search.space.size <= ALWAYS_SOLVED) work.liftDefault();
  const locate = (history: History<Outcome>): Position => {
    for (;;) {
      const position = search.space.locate(history);
      if (position !== undefined) return position;
      search = new RoundSearch(new Space(problem, history, work));
    }
  };

  const position = locate(start);
  return {
    name: 'optimal',
    instance,
    rounds,
    ...playOut(
      search,
      position,
      roundsAfter(start),
      problem.reaches(start.seen.value) ? 0 : owed(problem, start),
    ),
    nextRound(history) {
      work.renew();
      const { state, left } = locate(history);
      const { list, stop } = search.plan(state, left, roundsAfter(history));
      return { items: list.map((item) => search.space.items[item]), stopAt: problem.target - stop };
    },
  };
}

/** Follows the search's plans through every outcome, a round at a time. */
function playOut<Outcome>(
  search: RoundSearch<Outcome>,
  start: Position,
  rounds: number,
  prepaid: number,
): ExactCost {
  const { space } = search;
  const tally = new Tally();
  // The runs still under way, by the items that they have left.
  for (let runs = new Map([[start.left, certain(start.state)]]); runs.size > 0; rounds--) {
    const next = new Map<number, Spread>();
    const runsWith = (left: number): Spread => {
      const spread = next.get(left) ?? new Spread();
      next.set(left, spread);
      return spread;
    };
    for (const [left, { size, states, probabilities }] of runs) {
      const spent = itemsIn(start.left ^ left).reduce(
        (sum, item) => sum + space.costs[item],
        prepaid,
      );
      for (let at = 0; at < size; at++) {
        const { list, stop } = search.plan(states[at], left, rounds);
        if (list.length === 0) {
          tally.add(spent, probabilities[at], space.states.deficit(states[at]) === 0);
          continue;
        }
        let spread = new Spread();
        spread.add(states[at], probabilities[at]);
        let rest = left;
        for (const [place, item] of list.entries()) {
          const stopped = runsWith((rest ^= 1 << item));
          const going = place + 1 < list.length ? new Spread() : stopped;
          space.advance(spread, item, stop + space.problem.tolerance, going, stopped);
          spread = going;
        }
      }
    }
    runs = next;
  }
  return tally.result();
}
