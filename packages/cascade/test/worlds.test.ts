import { randomSource } from '@subcover/distributions';
import type { Observation, World } from '@subcover/types';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  cascadeInstance,
  cascadeModel,
  type CascadeModelOptions,
  type Edge,
} from '../src/index.js';
import { ARCS, liveSets, NODES, reached } from './enumeration.js';

const WORLDS = 20_000;
type Seen = Observation<ArrayLike<number>>;

function worldsOf(
  edges: readonly Edge[],
  options: CascadeModelOptions,
  observed: readonly Seen[] = [],
  count: number = WORLDS,
): World<ArrayLike<number>>[] {
  const draw = cascadeInstance(cascadeModel(edges, options)).worlds!.given(observed);
  const source = randomSource(1);
  return Array.from({ length: count }, (_, world) => draw(source.derive(world)));
}

const nameOf = (nodes: Iterable<number>): string => [...new Set(nodes)].sort().join();

/** Holds each outcome's share to four standard errors of its chance. */
function expectLaw(sampled: readonly string[], exact: readonly [string, number][]): void {
  const total = exact.reduce((sum, [, chance]) => sum + chance, 0);
  for (const name of new Set([...sampled, ...exact.map(([each]) => each)])) {
    const chance = exact.reduce((sum, [each, p]) => sum + (each === name ? p / total : 0), 0);
    const share = sampled.filter((each) => each === name).length / sampled.length;
    const error = Math.sqrt((chance * (1 - chance)) / sampled.length);
    expect(Math.abs(share - chance), name).toBeLessThanOrEqual(4 * error + 1e-12);
  }
}

describe("a cascade's worlds", () => {
  it('try each edge once, whichever seed reaches it', () => {
    expectLaw(
      worldsOf(ARCS, { nodes: NODES }).map((world) =>
        nameOf([0, 1, 6].flatMap((seed) => Array.from(world(seed, 0)))),
      ),
      liveSets().map(({ live, chance }) => [nameOf(reached(live, [0, 1, 6])), chance]),
    );
  });

  it('follow the law of the worlds that agree with what was observed', () => {
    const observed = [{ item: 1, outcome: [1, 3, 4] }];
    expectLaw(
      worldsOf(ARCS, { nodes: NODES }, observed).map((world) =>
        nameOf([1, 3, 4, ...Array.from(world(5, 0))]),
      ),
      liveSets()
        .filter(({ live }) => nameOf(reached(live, [1])) === '1,3,4')
        .map(({ live, chance }) => [nameOf(reached(live, [1, 5])), chance]),
    );
  });

  it('ask a seed afresh at each attempt, but keep its edges', () => {
    const worlds = worldsOf([[0, 1, 0.5]], { itemProbability: 0.4 });
    expectLaw(
      worlds.map((world) => `${world(0, 0).length}${world(0, 1).length}`),
      [
        ['00', 0.36],
        ...['01', '02', '10', '20'].map((name): [string, number] => [name, 0.12]),
        ['11', 0.08],
        ['22', 0.08],
      ],
    );
  });

  it('let a neighbour win a seed that declined', () => {
    const [world] = worldsOf([[0, 1]], {}, [{ item: 1, outcome: [] }], 1);
    expect(world(0, 0)).toEqual([0, 1]);
  });

  it("give a hub's many unlikely edges their chance", () => {
    const star = Array.from({ length: 4000 }, (_, leaf): Edge => ['hub', leaf, 0.2]);
    const sizes = worldsOf(star, {}, [], 100).map((world) => world(0, 0).length - 1);
    expect(Math.abs(sizes.reduce((a, b) => a + b) / 100 - 800)).toBeLessThan(10);
  });

  it('activate the same nodes in any order, told what is active or not', () => {
    const { objective } = cascadeInstance(cascadeModel(ARCS, { nodes: NODES }));
    const worlds = worldsOf(ARCS, { nodes: NODES, itemProbability: 0.8 }, [], 50);
    fc.assert(
      fc.property(fc.constantFrom(...worlds), fc.shuffledSubarray(NODES), (world, seeds) => {
        const seen = objective.tracker();
        const won = seeds.flatMap((seed) => {
          const outcome = world(seed, 0, seen);
          seen.add(outcome);
          return Array.from(outcome);
        });
        expect(won.sort().join()).toBe(nameOf(seeds.flatMap((seed) => Array.from(world(seed, 0)))));
      }),
    );
  });
});

describe('doubts', () => {
  const { worlds } = cascadeInstance(cascadeModel(ARCS, { nodes: NODES }));
  const doubts = (...rounds: Seen[][]): string[] => worlds!.doubts!(rounds);

  it('pass a batch whose spread is all put down to one seed', () => {
    const round = [
      { item: 5, outcome: [5, 1, 3, 4] },
      { item: 1, outcome: [] },
    ];
    expect(doubts(round)).toEqual([]);
  });

  it('name a node that only a spent edge leads to', () => {
    expect(doubts([{ item: 0, outcome: [0] }], [{ item: 6, outcome: [6, 1] }])).toEqual([
      expect.stringMatching(/^In round 2, "1" became active/),
    ]);
  });

  it('name what a sure edge, or a sure seed, should have won', () => {
    expect(doubts([{ item: 3, outcome: [3] }])[0]).toMatch(/"4" did not become active/);
    expect(doubts([{ item: 5, outcome: [] }])[0]).toMatch(/"5" did not become active/);
  });
});
