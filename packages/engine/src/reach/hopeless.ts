import type { History, Tracker } from '@subcover/types';
import type { Covered } from '../options.js';
import { sizeOf } from '../setting/setting.js';
import type { Situation } from '../setting/situation.js';

/** The pairs that one search may visit: before a real round, and before each round of a trial. */
const FIRST_WORK = 30_000_000;
const TRIAL_WORK = 200_000;

/** Above this size, even a search that succeeds at once would slow every trial. */
const LARGEST_IN_TRIALS = 2000;

/** The most items with outcomes that exclude each other that a search goes through. */
const MOST_CHOICES = 1000;

/**
 * Whether no outcomes of the untried items reach the target. The ceiling counts all of an item's
 * outcomes at once, so where they exclude each other, this searches for one choice that works.
 * A search that runs out of work leaves the target its chance.
 */
export function isHopeless(
  situation: Situation,
  { seen, tried }: History<Covered>,
  work: number = FIRST_WORK,
): boolean {
  const { problem, setting } = situation;
  const { branchStarts, pairStarts, pairElements } = setting.data;
  if (!problem.reaches(problem.ceiling(seen, tried))) return true;

  const elementsOf = (branch: number): Covered =>
    pairElements.subarray(pairStarts[branch], pairStarts[branch + 1]);
  const branchesOf = (item: number): number => branchStarts[item + 1] - branchStarts[item];
  const choices: number[] = [];
  for (let item = 0; item < tried.length; item++) {
    if (tried[item] === 0 && branchesOf(item) > 1) choices.push(item);
  }
  if (choices.length === 0) return false;

  const start = seen.clone();
  const decided = new Uint8Array(tried);
  for (let item = 0; item < tried.length; item++) {
    if (tried[item] !== 0 || branchesOf(item) !== 1) continue;
    start.add(elementsOf(branchStarts[item]));
    decided[item] = 1;
  }
  const open = choices.filter((item) => problem.mayGain(start, item));
  if (open.length > MOST_CHOICES) return false;

  const mayReach = (state: Tracker<Covered>, depth: number): boolean => {
    if (problem.reaches(state.value) || (work -= sizeOf(setting.data)) < 0) return true;
    const options = open.slice(depth).map((item) => {
      const branches = Array.from({ length: branchesOf(item) }, (_, at) => branchStarts[item] + at);
      const gains = branches
        .map(elementsOf)
        .map((outcome) => ({ outcome, gain: state.gain(outcome) }));
      return gains.sort((a, b) => b.gain - a.gain);
    });
    const withBestGains = options.reduce((sum, [best]) => sum + best.gain, state.value);
    if (!problem.reaches(Math.min(withBestGains, problem.ceiling(state, decided)))) return false;
    decided[open[depth]] = 1;
    const found = options[0].some(({ outcome, gain }, rank) => {
      if (gain === 0 && rank > 0) return false;
      const next = state.clone();
      next.add(outcome);
      return mayReach(next, depth + 1);
    });
    decided[open[depth]] = 0;
    return found;
  };
  return !mayReach(start, 0);
}

/** `isHopeless` for the rounds of trials, where it is needed and can be afforded. */
export function hopelessnessTest(situation: Situation): (history: History<Covered>) => boolean {
  const { problem, history, setting } = situation;
  const { branchStarts } = setting.data;
  const isWorthTesting =
    sizeOf(setting.data) <= LARGEST_IN_TRIALS &&
    branchStarts.some((start, item) => branchStarts[item + 1] - start > 1) &&
    !problem.reaches(problem.floor(history.seen, history.tried));
  return (later) => isWorthTesting && isHopeless(situation, later, TRIAL_WORK);
}
