// What a model or an instance is made of, for `inspect`.
import { supplyOf } from '@subcover/analysis/internal';
import { historyOf, type Problem } from '@subcover/core';
import { itemKind, outcomeIfWorked, type CoverageModel, type ItemKind } from '@subcover/model';
import { isModel, type Setup, type Source } from '../request/setup.js';

/** An item with more outcomes than this is told only by whether it knows each element's chance. */
const MOST_LISTED = 64;

/** An element that only one item can cover, and not surely. */
export interface FragileElement {
  readonly element: string;
  readonly item: string;
  readonly probability: number;
}

interface Pairs {
  readonly pairs: number;
  readonly uncoverable: string[];
  readonly undersupplied: string[];
  readonly fragile: FragileElement[];
}

/** A model's own, or else what each part of the goal is worth. */
export function weightsOf<Outcome>(
  source: Source<Outcome>,
  { shortcuts: { view, parts }, instance }: Problem<Outcome>,
): Pick<CoverageModel, 'weights' | 'demands'> {
  if (isModel(source) && source.family === undefined) return source;
  const nothing = instance.objective.tracker();
  const weights = view?.weights ?? parts?.lacking(nothing) ?? new Float64Array();
  return { weights, demands: view?.needs(nothing) ?? new Int32Array(weights.length).fill(1) };
}

export function kindsOf<Outcome>(
  source: Source<Outcome>,
  problem: Problem<Outcome>,
): Record<ItemKind, number> {
  const nothing = problem.instance.objective.tracker();
  const kindOf = (item: number): ItemKind => {
    if (isModel(source)) {
      // A spread has many ways to go, whatever its first hop is like.
      const goesOn = source.family?.spreads && outcomeIfWorked(source, item) === undefined;
      return goesOn ? 'finite' : itemKind(source, item);
    }
    const distribution = problem.distribution(item);
    const support = distribution.support?.(MOST_LISTED);
    if (support === undefined) return distribution.elementChances?.() ? 'independent' : 'finite';
    const gaining = support.filter(
      ({ outcome }) => nothing.gain(outcome, problem.sourceOf(item)) > 0,
    );
    if (gaining.length !== 1) return gaining.length === 0 ? 'empty' : 'finite';
    return support.length === 1 ? 'sure' : 'all-or-nothing';
  };
  const kinds = { sure: 0, 'all-or-nothing': 0, finite: 0, independent: 0, mixed: 0, empty: 0 };
  problem.forbidden().forEach((isForbidden, item) => kinds[isForbidden ? 'empty' : kindOf(item)]++);
  return kinds;
}

export function pairsOf<Outcome>(
  names: readonly string[],
  { instance, problem, history }: Setup<Outcome>,
): Pairs {
  const { lacking, counts, items, chances, isShort } = supplyOf(instance, historyOf(instance));
  const lackingNow = problem.shortcuts.parts?.lacking(history.seen) ?? lacking;
  const needed = [...lacking.keys()].filter((part) => lacking[part] > 0);
  const named = (holds: (part: number) => boolean): string[] =>
    needed.filter(holds).map((part) => names[part]);
  const isAtStake = (part: number): boolean =>
    lackingNow[part] > 0 && history.tried[items[part]] === 0;
  return {
    pairs: counts.reduce((sum, count) => sum + count, 0),
    uncoverable: named((part) => counts[part] === 0 && isShort(part)),
    undersupplied: named((part) => counts[part] > 0 && isShort(part)),
    fragile: needed
      .filter((part) => counts[part] === 1 && chances[part] < 1 && isAtStake(part))
      .map((part) => ({
        element: names[part],
        item: problem.item(items[part]).id,
        probability: chances[part],
      }))
      .sort((a, b) => a.probability - b.probability),
  };
}
