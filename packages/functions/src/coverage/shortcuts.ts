import { zeros, type CoverageTable, type Shortcuts, type Tracker } from '@subcover/types';
import { DemandForecast } from './demand-forecast.js';
import { coverageDrafts } from './draft.js';
import { CoverageForecast, expectedWorth } from './forecast.js';
import { coverageParts } from './parts.js';
import { needsOf, own, type Universe } from './tracker.js';

export function coverageShortcuts<Element>(
  table: CoverageTable,
  universe: Universe<Element>,
  hasDemands: boolean,
): Shortcuts<ArrayLike<Element>> {
  const { weights, elements } = universe;
  const { starts, columns, probabilities } = table.byItem;
  let hasSurePairs: boolean | undefined;
  return {
    view: { ...table, weights, needs: needsOf, elementsOf: elements.indexesOf },
    parts: coverageParts(table, universe),
    draft: coverageDrafts(table.byItem, weights, hasDemands),
    steps: { gain: 10 + (2 * columns.length) / starts.length, clone: 30 + weights.length / 4 },

    forecast: (seen) =>
      hasDemands
        ? new DemandForecast(table, weights, own(seen.clone()))
        : new CoverageForecast(table.byItem, weights, needsOf(seen), seen.value),

    expectedGain(seen, item) {
      const needs = own(seen).needsFor(item);
      let gain = 0;
      for (let at = starts[item], end = starts[item + 1]; at < end; at++) {
        if (needs[columns[at]] > 0) gain += probabilities[at] * weights[columns[at]];
      }
      return gain;
    },

    largestGain(seen, item) {
      const needs = own(seen).needsFor(item);
      let gain = 0;
      for (let at = starts[item], end = starts[item + 1]; at < end; at++) {
        if (needs[columns[at]] > 0) gain += weights[columns[at]];
      }
      return gain;
    },

    blendedGain(seen, scenarios) {
      const open = openElements(needsOf(seen));
      const worth = zeros(Float64Array, weights.length);
      for (const scenario of scenarios) {
        const needs = needsOf(scenario.seen);
        const share = scenario.weight;
        for (const element of open) {
          if (needs[element] > 0) worth[element] += share * weights[element];
        }
      }
      return (item) => expectedWorth(table.byItem, item, worth);
    },

    ceiling: (seen, tried) => valueOfPairs(table, weights, seen, tried, 0),
    floor(seen, tried) {
      hasSurePairs ??= probabilities.includes(1);
      return hasSurePairs ? valueOfPairs(table, weights, seen, tried, 1) : seen.value;
    },
  };
}

function openElements(needs: Int32Array): number[] {
  const open: number[] = [];
  for (let element = 0; element < needs.length; element++) {
    if (needs[element] > 0) open.push(element);
  }
  return open;
}

/** The value if untried items cover just what they cover with at least `leastProbability`. */
function valueOfPairs<Element>(
  { byElement: { starts, columns, probabilities } }: CoverageTable,
  weights: Float64Array,
  seen: Tracker<ArrayLike<Element>>,
  tried: ArrayLike<number>,
  leastProbability: number,
): number {
  const needs = needsOf(seen);
  let value = seen.value;
  for (let element = 0; element < needs.length; element++) {
    const need = needs[element];
    let met = 0;
    for (let at = starts[element]; met < need && at < starts[element + 1]; at++) {
      const isLikely = probabilities[at] >= leastProbability && tried[columns[at]] === 0;
      if (isLikely && own(seen).isOpenTo(columns[at], element)) met++;
    }
    value += met * weights[element];
  }
  return value;
}
