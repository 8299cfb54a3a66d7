import { modelItems, type CoverageData, type Covered } from '@subcover/model';
import { InputError, type Instance, type Item } from '@subcover/types';
import { keyFrom } from './coins.js';
import { doubtsOf } from './doubts.js';
import { Network } from './network.js';
import { spreadFunction } from './spread-function.js';
import { spreadAfter } from './worlds.js';

/** A cascade's model as a problem to solve. An outcome is the numbers of the nodes that became active. */
export function cascadeInstance(
  model: CoverageData & { readonly itemIds?: readonly string[] },
): Instance<Covered> {
  if (model.family?.name !== 'cascade') {
    const fix = 'Make one with cascadeModel, or read it with --family cascade.';
    throw new InputError('model', `it is not a cascade. ${fix}`);
  }
  if (model.costs.length !== model.weights.length) {
    const fix = 'Leave it out, and give --attempts or --target reachable if seeds may decline.';
    throw new InputError('--sure-item', `every item of a cascade is one of its nodes. ${fix}`);
  }
  const network = new Network(model);
  const { items } = modelItems(model);
  const alone = spreadAfter(network, []);
  return {
    objective: spreadFunction(network),
    items: {
      length: items.length,
      at(index): Item<Covered> | undefined {
        const item = items.at(index);
        const seed = index < 0 ? index + items.length : index;
        return (
          item && { ...item, distribution: { sample: (random) => alone(keyFrom(random), seed, 0) } }
        );
      },
    },
    worlds: {
      given(observed) {
        const spread = spreadAfter(network, observed);
        return (random) => {
          const world = keyFrom(random.stream(0));
          return (seed, attempt, seen) => spread(world, seed, attempt, seen);
        };
      },
      doubts: (rounds) => doubtsOf(network, rounds, (node) => items.at(node)?.id ?? ''),
    },
  };
}
