import type { Situation } from '../setting/situation.js';

/** The chance of falling short of a larger need than this is not worked out. */
const LARGEST_NEED = 100;

/**
 * Bounds on the chance that trying everything misses the target, which see risks too small to
 * sample. A miss takes some element that falls short, and one is enough if it weighs more than
 * the target can spare.
 */
export function riskBounds(situation: Situation, ceiling: number): { least: number; most: number } {
  const { problem, history, setting } = situation;
  const { starts, columns, probabilities } = setting.table.byElement;
  const needs = situation.needs(history.seen);
  let least = 0;
  let most = 0;
  for (let element = 0; element < needs.length; element++) {
    if (needs[element] === 0) continue;
    const chances: number[] = [];
    for (let at = starts[element]; at < starts[element + 1]; at++) {
      if (history.tried[columns[at]] === 0) chances.push(probabilities[at]);
    }
    const need = Math.min(needs[element], chances.length);
    const risk = need > LARGEST_NEED ? undefined : chanceOfFewer(need, chances);
    most += risk ?? 1;
    if (!problem.reaches(ceiling - setting.data.weights[element]))
      least = Math.max(least, risk ?? 0);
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
