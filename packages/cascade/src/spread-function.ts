import type { Covered } from '@subcover/model';
import type { Shortcuts, SubmodularFunction } from '@subcover/types';
import { Active, own } from './active.js';
import { SpreadEstimate, STEPS_IN_A_VISIT, visitsFor } from './estimate.js';
import type { Network } from './network.js';
import { nodeParts } from './parts.js';
import { withinReach } from './reach.js';

/** About how many nodes a listed seed wins on the graphs of the benchmark. */
const USUAL_SPREAD = 10;

/** The weight of the active nodes. */
export function spreadFunction(network: Network): SubmodularFunction<Covered> {
  const { size, weights, acceptance } = network;
  const { starts, ends } = network.graph;
  const maximum = network.weightOf(weights.keys());
  const lightest = weights.reduce((least, each) => Math.min(least, each || least), maximum);
  const shortcuts: Shortcuts<Covered> = {
    estimate: (seen, options) => new SpreadEstimate(network, own(seen), options),
    largestGain(seen, seed) {
      if (own(seen).has(seed) || acceptance[seed] === 0) return 0;
      for (let edge = starts[seed]; edge < starts[seed + 1]; edge++)
        if (!own(seen).has(ends[edge])) return Math.max(0, maximum - seen.value);
      return weights[seed];
    },
    ceiling: (seen, tried) => seen.value + network.weightOf(withinReach(network, own(seen), tried)),
    floor: (seen, tried) =>
      seen.value + network.weightOf(withinReach(network, own(seen), tried, 1)),
    parts: nodeParts(network),
    steps: {
      gain: STEPS_IN_A_VISIT * USUAL_SPREAD,
      clone: Math.ceil(size / 16),
      estimate: STEPS_IN_A_VISIT * visitsFor(network),
    },
  };
  return {
    maximum,
    smallestGain: lightest || 1,
    tracker: () => new Active(weights),
    shortcuts: (items) => (items.length === size ? shortcuts : undefined),
  };
}
