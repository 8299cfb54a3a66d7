import type { History } from '@subcover/types';
import type { Problem } from '../state/problem.js';
import { Stock } from '../goal/stock.js';

/** The chance of falling short of a larger need than this is not worked out. */
const LARGEST_NEED = 100;

/** However many elements there are, risks this small vanish when they are taken from 1. */
const NO_RISK = 1e-25;

/**
 * Bounds on the chance that trying everything misses the target, which see risks too small to
 * sample. A miss takes some element that falls short, and one is enough if it weighs more than
 * the target can spare.
 */
export function riskBounds<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
  ceiling: number,
): { least: number; most: number } {
  const { view } = problem;
  if (view === undefined || !problem.isIndependent) return { least: 0, most: 1 };
  const { starts, columns, probabilities } = view.byElement;
  const needs = view.needs(history.seen);
  const stock = new Stock(problem, history);
  let least = 0;
  let most = 0;
  for (let element = 0; element < needs.length; element++) {
    if (needs[element] === 0) continue;
    const chances: number[] = [];
    let allMiss = 1;
    for (let at = starts[element]; at < starts[element + 1]; at++) {
      const attempts = stock.attemptsLeft(columns[at]);
      if (attempts === 0) continue;
      chances.push(attempts === 1 ? probabilities[at] : 1 - (1 - probabilities[at]) ** attempts);
      allMiss *= 1 - chances[chances.length - 1];
      if (needs[element] === 1 && allMiss < NO_RISK) break;
    }
    const need = Math.min(needs[element], chances.length);
    const risk = need > LARGEST_NEED ? undefined : chanceOfFewer(need, chances);
    most += risk ?? 1;
    if (!problem.reaches(ceiling - view.weights[element])) least = Math.max(least, risk ?? 0);
  }
  return { least, most: Math.min(1, most) };
}

/** The chance that fewer than `need` of these independent events happen. */
function chanceOfFewer(need: number, chances: readonly number[]): number {
  if (need === 0) return 0;
  const exactly = new Float64Array(need);
  exactly[0] = 1;
  for (const chance of chances) {
    for (let hits = need - 1; hits > 0; hits--) {
      exactly[hits] = exactly[hits] * (1 - chance) + exactly[hits - 1] * chance;
    }
    exactly[0] *= 1 - chance;
  }
  return exactly.reduce((sum, chance) => sum + chance, 0);
}
