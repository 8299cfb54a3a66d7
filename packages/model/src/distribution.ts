import { finite, independent, sure, unreliable } from '@subcover/distributions';
import type { Chance, Distribution } from '@subcover/types';
import { checkItemOf } from './check-shape.js';
import type { Covered } from './family.js';
import { hasUnsurePairs, ROUNDING, type CoverageData } from './model.js';

const NOTHING: Covered = new Int32Array(0);

/** The simplest distribution that describes the item. Its outcomes are views of the model. */
export function itemDistribution(model: CoverageData, item: number): Distribution<Covered> {
  const first = model.branchStarts[item];
  const end = model.branchStarts[item + 1];
  if (first === end) return sure(NOTHING);
  if (end - first === 1) {
    return unreliable(branchDistribution(model, first), model.branchProbabilities[first]);
  }
  const chances = <Outcome>(outcomeOf: (branch: number) => Outcome): Chance<Outcome>[] =>
    Array.from(model.branchProbabilities.subarray(first, end), (probability, at) => ({
      outcome: outcomeOf(first + at),
      probability,
    }));
  if (!hasUnsurePairs(model, first, end)) {
    const outcomes = chances((branch) => elementsOf(model, branch));
    return finite(outcomes, { otherwise: NOTHING });
  }
  const parts = chances((branch) => branchDistribution(model, branch));
  return {
    ...mixture(finite(parts, { otherwise: sure(NOTHING) })),
    elementChances() {
      const chanceOf = elementChances(model, item);
      return { elements: [...chanceOf.keys()], probabilities: [...chanceOf.values()] };
    },
  };
}

function elementsOf({ pairStarts, pairElements }: CoverageData, branch: number): Covered {
  return pairElements.subarray(pairStarts[branch], pairStarts[branch + 1]);
}

function branchDistribution(model: CoverageData, branch: number): Distribution<Covered> {
  const { pairStarts, pairProbabilities } = model;
  const elements = elementsOf(model, branch);
  if (!pairProbabilities || !hasUnsurePairs(model, branch, branch + 1)) return sure(elements);
  return independent(
    elements,
    pairProbabilities.subarray(pairStarts[branch], pairStarts[branch + 1]),
  );
}

/** Draws a distribution, and then an outcome from it. */
function mixture(parts: Distribution<Distribution<Covered>>): Distribution<Covered> {
  return {
    sample: (random) => parts.sample(random).sample(random),
    support(limit) {
      const all: Chance<Covered>[] = [];
      for (const part of parts.support?.(Infinity) ?? []) {
        const chances = part.outcome.support?.(limit - all.length);
        if (chances === undefined) return undefined;
        for (const { outcome, probability } of chances) {
          all.push({ outcome, probability: probability * part.probability });
        }
      }
      return all;
    },
  };
}

/** Each element that the item may cover, with the chance that it does. */
export function elementChances(model: CoverageData, item: number): Map<number, number> {
  checkItemOf(model, item);
  const chanceOf = new Map<number, number>();
  for (let branch = model.branchStarts[item]; branch < model.branchStarts[item + 1]; branch++) {
    for (let pair = model.pairStarts[branch]; pair < model.pairStarts[branch + 1]; pair++) {
      const element = model.pairElements[pair];
      const chance = model.branchProbabilities[branch] * (model.pairProbabilities?.[pair] ?? 1);
      const sum = (chanceOf.get(element) ?? 0) + chance;
      chanceOf.set(element, sum > 1 - ROUNDING ? 1 : sum);
    }
  }
  return chanceOf;
}
