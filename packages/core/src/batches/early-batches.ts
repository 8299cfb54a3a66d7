import type { History, Policy, RandomSource, Round } from '@subcover/types';
import { LazyList } from '../running/lazy-list.js';
import { Ledger } from '../state/history.js';
import { problemOf, type Problem } from '../state/problem.js';
import { worldsAfter } from '../evidence/worlds.js';

/** An early round only needs its typical length, as later rounds make up for bad luck. */
const SAMPLING = { most: 31, least: 5, draws: 100_000 };

/** An early round as a batch: the head that reaches its stop value half of the time. */
export function earlyBatch<Outcome>(
  policy: Policy<Outcome>,
  history: History<Outcome>,
  random: RandomSource,
): Round {
  const { items, stopAt } = policy.nextRound(history);
  if (stopAt === null) return { items, stopAt };
  const list = new LazyList(items);
  const source = random.derive('early batches').derive(history.rounds.length);
  const lengths = lengthsTo(problemOf(policy.instance), history, list, stopAt, source);
  return { items: list.head(lengths[lengths.length >> 1] ?? Infinity), stopAt: null };
}

/** How many items it took in each sampled world that reached the value, in rising order. */
function lengthsTo<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
  list: LazyList,
  value: number,
  random: RandomSource,
): number[] {
  const { most, least, draws } = SAMPLING;
  const draw = worldsAfter(problem, history);
  const lengths: number[] = [];
  for (let sample = 0, drawn = 0; sample < most && (sample < least || drawn < draws); sample++) {
    const world = draw(random.derive(sample));
    const live = new Ledger(problem, history);
    let length = 0;
    for (let item = list.at(0); item >= 0; item = list.at(length)) {
      live.add(item, world(item, live.attemptsMade(item), live.seen));
      length++;
      if (problem.reaches(live.seen.value, value)) break;
    }
    if (problem.reaches(live.seen.value, value)) lengths.push(length);
    drawn += length;
  }
  return lengths.sort((a, b) => a - b);
}
