// What a model or an instance is made of, for `inspect`.
import type { Problem } from '@subcover/core';
import { itemKind, type CoverageModel, type ItemKind } from '@subcover/model';
import { isModel, type Setup, type Source } from '../request/setup.js';

/** An item with more outcomes than this is told only by whether it knows each element's chance. */
const MOST_LISTED = 64;

type Elements = Pick<CoverageModel, 'elementIds' | 'weights' | 'demands'>;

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

export function elementsOf<Outcome>(
  source: Source<Outcome>,
  { shortcuts: { view }, instance }: Problem<Outcome>,
): Elements {
  if (isModel(source)) return source;
  const weights = view?.weights ?? new Float64Array();
  const demands = view?.needs(instance.objective.tracker()) ?? new Int32Array();
  return { elementIds: Array.from(weights.keys(), String), weights, demands };
}

export function kindsOf<Outcome>(
  source: Source<Outcome>,
  problem: Problem<Outcome>,
): Record<ItemKind, number> {
  const nothing = problem.instance.objective.tracker();
  const kindOf = (item: number): ItemKind => {
    if (isModel(source)) return itemKind(source, item);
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
  { elementIds, demands }: Elements,
  { problem, history }: Setup<Outcome>,
): Pairs {
  const found = {
    pairs: 0,
    uncoverable: [] as string[],
    undersupplied: [] as string[],
    fragile: [] as FragileElement[],
  };
  const { view } = problem.shortcuts;
  if (view === undefined) return found;
  const { starts, columns, probabilities } = view.byElement;
  const [needs, forbidden] = [view.needs(history.seen), problem.forbidden()];
  elementIds.forEach((element, index) => {
    let [coverers, last] = [0, 0];
    for (let at = starts[index]; at < starts[index + 1]; at++) {
      if (forbidden[columns[at]] === 0) [coverers, last] = [coverers + 1, at];
    }
    found.pairs += coverers;
    if (coverers === 0) found.uncoverable.push(element);
    else if (coverers < demands[index]) found.undersupplied.push(element);
    const isAtStake =
      history.rounds.length === 0 || (needs[index] !== 0 && history.tried[columns[last]] === 0);
    if (coverers === 1 && probabilities[last] < 1 && isAtStake) {
      found.fragile.push({
        element,
        item: problem.item(columns[last]).id,
        probability: probabilities[last],
      });
    }
  });
  found.fragile.sort((a, b) => a.probability - b.probability);
  return found;
}
