import { exactCost, optimalRounds } from '@subcover/analysis';
import { scorePolicy } from '@subcover/core';
import { allOrNothing, finite, randomSource, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { tunedPolicy } from '@subcover/planner';
import type { Distribution, Instance, Random } from '@subcover/types';
import { mean, percent, table } from '../table.js';

const INSTANCES = 30;
const ITEMS = 7;
const ELEMENTS = 8;
const ROUNDS = [1, 2, 3];

type Covered = ArrayLike<number>;

interface Kind {
  readonly name: string;
  readonly target: number;
  readonly draw: (random: Random) => Distribution<Covered>;
}

const threeOutcomes: Kind['draw'] = (random) =>
  finite(
    [0.5, 0.3, 0.2].map((probability) => ({
      probability,
      outcome: someElements(random, 0.8 * random()),
    })),
  );

const KINDS: readonly Kind[] = [
  {
    name: 'All or nothing',
    target: ELEMENTS,
    draw: (random) => allOrNothing(someElements(random, 0.45), 0.4 + 0.55 * random()),
  },
  { name: 'Three outcomes', target: ELEMENTS, draw: threeOutcomes },
  { name: 'Three outcomes, 75%', target: 0.75 * ELEMENTS, draw: threeOutcomes },
];

/** Every cost here is exact: no trials are run but those that tune. */
export async function small(): Promise<void> {
  const title = 'Above the exact optimum for the same rounds: mean (worst)';
  const row = table(title, ['Items', 'Policy', '1 round', '2 rounds', '3 rounds']);
  for (const kind of KINDS) {
    const instances = Array.from({ length: INSTANCES }, (_, index) => instanceOf(kind, index));
    const optima = ROUNDS.map((rounds) =>
      instances.map((instance) => optimalRounds(instance, { rounds }).cost.mean),
    );
    for (const [name, policyOf] of Object.entries({ tuned: tunedPolicy, score: scorePolicy })) {
      const cells = ROUNDS.map((rounds, at) => {
        const gaps = instances.map((instance, index) => {
          const policy = policyOf(instance, { rounds, random: randomSource(1) });
          return exactCost(policy).cost.mean / optima[at][index] - 1;
        });
        return `${percent(mean(gaps))} (${percent(Math.max(...gaps))})`;
      });
      row(name === 'tuned' ? kind.name : '', name, ...cells);
    }
  }
}

/** Random items, and a sure, dear one so that the target is always reached. */
function instanceOf({ name, target, draw }: Kind, index: number): Instance<Covered> {
  const random = randomSource(name).stream(index);
  const items = Array.from({ length: ITEMS - 1 }, (_, item) => ({
    id: String(item),
    cost: 1 + Math.floor(9 * random()),
    distribution: draw(random),
  }));
  const dear = { id: 'dear', cost: 30, distribution: sure<Covered>(someElements(random, 1)) };
  return { objective: coverage(ELEMENTS), items: [...items, dear], target };
}

function someElements(random: Random, share: number): number[] {
  return [...Array(ELEMENTS).keys()].filter(() => random() < share);
}
