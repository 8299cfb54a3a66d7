import type { History, Tracker } from '@subcover/types';
import { memoized } from '../state/memoized.js';
import type { Problem } from '../state/problem.js';
import { Stock } from './stock.js';

/** An item with more outcomes, or any item among more, is taken to bring all of its outcomes at once. */
const MOST_OUTCOMES = 64;
const MOST_ITEMS = 100_000;

/** Between rounds, outcomes are searched once they combine in at most this many ways. */
const MOST_COMBINATIONS = 1024;

/** Before the first round any search is begun, and given this many steps and this depth. */
const OPENING = { steps: 30_000_000, depth: 1000 };

/** An item that has to turn out one way or another, with no way that brings all the rest do. */
interface Fork<Outcome> {
  readonly item: number;
  readonly outcomes: readonly Outcome[];
}

/**
 * Whether it is proved that no outcomes of the items left reach the target. The ceiling counts all
 * of an item's outcomes at once, so this searches for one choice among them that works.
 */
export function isExcluded<Outcome>(problem: Problem<Outcome>, history: History<Outcome>): boolean {
  if (history.rounds.length === 0) return isExcludedAtStart(problem)(history);
  const forks = openForks(problem, history, MOST_COMBINATIONS);
  return forks !== undefined && !someChoiceReaches(problem, history, forks, Infinity);
}

const isExcludedAtStart = memoized(<Outcome>(problem: Problem<Outcome>) => {
  let answer: boolean | undefined;
  const search = (start: History<Outcome>): boolean => {
    if (problem.reaches(problem.floor(start.seen, start.tried))) return false;
    const forks = openForks(problem, start, Infinity) ?? [];
    const size =
      problem.shortcuts.view?.byItem.columns.length ?? MOST_OUTCOMES * start.tried.length;
    // A search that fits between rounds must not be cut short here.
    const nodes = Math.max(2 * MOST_COMBINATIONS, OPENING.steps / (size + 1));
    return forks.length <= OPENING.depth && !someChoiceReaches(problem, start, forks, nodes);
  };
  return (start: History<Outcome>): boolean => (answer ??= search(start));
});

const forksOf = memoized(<Outcome>(problem: Problem<Outcome>): Fork<Outcome>[] => {
  const nothing = problem.instance.objective.tracker();
  const forks: Fork<Outcome>[] = [];
  for (let item = 0; item < problem.costs.length && problem.costs.length <= MOST_ITEMS; item++) {
    const support = problem.distribution(item).support?.(MOST_OUTCOMES) ?? [];
    const gainOf = (outcome: Outcome): number => nothing.gain(outcome, problem.sourceOf(item));
    const outcomes = support.map(({ outcome }) => outcome).filter((each) => gainOf(each) > 0);
    if (outcomes.length < 2) continue;
    const all = problem.shortcuts.view && problem.shortcuts.largestGain?.(nothing, item);
    if (!outcomes.some((outcome) => gainOf(outcome) === all)) forks.push({ item, outcomes });
  }
  return forks;
});

/** A fork for each attempt that may still gain, or undefined if they combine in over `most` ways. */
function openForks<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
  most: number,
): Fork<Outcome>[] | undefined {
  const stock = new Stock(problem, history);
  const open: Fork<Outcome>[] = [];
  let combinations = 1;
  for (const { item, outcomes: all } of forksOf(problem)) {
    if (history.tried[item] !== 0) continue;
    const outcomes = all.filter(
      (outcome) => history.seen.gain(outcome, problem.sourceOf(item)) > 0,
    );
    // With an attempt for each outcome, or one outcome left, the ceiling is right about the item.
    const attempts = stock.attemptsLeft(item);
    if (outcomes.length > attempts)
      for (let made = 0; made < attempts; made++) open.push({ item, outcomes });
    // Counting such items too keeps the count from ever rising as a run goes on.
    combinations *= Math.max(1, outcomes.length) ** Math.min(attempts, outcomes.length);
    if (combinations > most) return undefined;
  }
  return open;
}

/** A search that runs out of nodes leaves the target its chance. */
function someChoiceReaches<Outcome>(
  problem: Problem<Outcome>,
  { seen, tried }: History<Outcome>,
  forks: readonly Fork<Outcome>[],
  nodes: number,
): boolean {
  const decided = new Uint8Array(tried);
  const allDecided = new Uint8Array(tried);
  for (const { item } of forks) allDecided[item] = 1;

  const mayReach = (state: Tracker<Outcome>, depth: number): boolean => {
    const withoutForks = problem.ceiling(state, allDecided);
    if (problem.reaches(withoutForks) || nodes-- <= 0) return true;
    const ranked = forks
      .slice(depth)
      .map(({ item, outcomes }) =>
        outcomes
          .map((outcome) => ({ outcome, gain: state.gain(outcome, problem.sourceOf(item)) }))
          .sort((a, b) => b.gain - a.gain),
      );
    const withBestGains = ranked.reduce((sum, [best]) => sum + best.gain, withoutForks);
    if (!problem.reaches(Math.min(withBestGains, problem.ceiling(state, decided)))) return false;
    const { item } = forks[depth];
    decided[item] = Number(forks[depth + 1]?.item !== item);
    const isFound = ranked[0].some(({ outcome, gain }, rank) => {
      if (gain === 0 && rank > 0) return false;
      const next = state.clone();
      next.add(outcome, problem.sourceOf(item));
      return mayReach(next, depth + 1);
    });
    decided[item] = 0;
    return isFound;
  };
  return forks.length === 0 || mayReach(seen, 0);
}
