import {
  checkAmount,
  type Draft,
  type ItemList,
  type Shortcuts,
  type SubmodularFunction,
  type Tracker,
} from '@subcover/types';
import { asCoverage } from './as-coverage.js';
import { BestDraft, failuresOf } from './best-draft.js';
import { SeparableGains } from './gains.js';
import { separableParts } from './parts.js';
import type { SeparableRule } from './rule.js';
import { AmountDraft } from './amount-draft.js';
import { suppliesOf, type Supplies } from './supplies.js';
import { own, trackersOf } from './tracker.js';

export function separable<Outcome>(rule: SeparableRule<Outcome>): SubmodularFunction<Outcome> {
  const total = rule.weights.reduce((sum, weight) => sum + weight, 0);
  checkAmount('the sum of the weights', total);
  return {
    maximum: total && total * rule.enough,
    // Any amount may come, so only the items can tell.
    smallestGain: 0,
    tracker: trackersOf(rule),
    shortcuts: (items) => separableShortcuts(rule, items),
  };
}

function separableShortcuts<Outcome>(
  rule: SeparableRule<Outcome>,
  items: ItemList<Outcome>,
): Shortcuts<Outcome> {
  const { weights, isAdditive } = rule;
  const supplies = suppliesOf(items, rule);
  const gains = new SeparableGains(rule, supplies);
  const isExact = !isAdditive || supplies.atLeast.every((chance) => chance === 1);
  const draft = draftsOf(rule, supplies, !isExact);
  const pairs = supplies.elements.length / (items.length || 1);
  const parts = separableParts(rule, supplies, gains);
  // An outcome that does not come in pieces is a vector, which is read from end to end.
  const read = rule.pieces ? pairs : weights.length;
  const steps = { gain: 10 + read + 3 * pairs, clone: 30 + weights.length / 2 };
  if (supplies.isSampled)
    return { draft, steps, parts: { ...parts, isAdditive: false, ceiling: undefined } };
  const valueOf = (levels: Float64Array): number =>
    levels.reduce((sum, level, element) => sum + weights[element] * level, 0);
  return {
    draft,
    steps,
    parts,
    forecast: isExact ? draft : undefined,
    expectedGain: (seen, item) => gains.expected(seen, item),
    largestGain: (seen, item) => gains.largest(seen, item),
    // A retry gains less in the scenarios where its item has worked, which a blend does not see.
    blendedGain: isAdditive && hasRetries(items) ? undefined : gains.blended,
    ceiling: (seen, tried) => valueOf(gains.endLevels(seen, tried, 'most')),
    floor: (seen, tried) => valueOf(gains.endLevels(seen, tried, 'least')),
    ...asCoverage(rule, supplies),
  };
}

function hasRetries<Outcome>(items: ItemList<Outcome>): boolean {
  for (let at = 0; at < items.length; at++) if ((items.at(at)?.attempts ?? 1) > 1) return true;
  return false;
}

function draftsOf<Outcome>(
  rule: SeparableRule<Outcome>,
  supplies: Supplies,
  isEstimate: boolean,
): (seen: Tracker<Outcome>, worth?: Float64Array) => Draft {
  const fails = rule.isAdditive ? undefined : failuresOf(supplies);
  return (seen, worth) => {
    const start = own(seen).clone();
    const { levels, value } = start;
    const weights = worth?.map((factor, at) => factor * rule.weights[at]) ?? rule.weights;
    if (fails) return new BestDraft(supplies, fails, levels, weights, value);
    const needs = levels.map((level) => rule.enough - level);
    const standing = { value, needs, weights, basesFor: (item: number) => start.basesFor(item) };
    return new AmountDraft(supplies, standing, isEstimate || supplies.isSampled);
  };
}
