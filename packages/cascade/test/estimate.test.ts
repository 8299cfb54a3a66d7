import { randomSource } from '@subcover/distributions';
import type { Estimate, EstimateOptions } from '@subcover/types';
import { describe, expect, it } from 'vitest';
import {
  cascadeInstance,
  cascadeModel,
  type CascadeModelOptions,
  type Edge,
} from '../src/index.js';
import { ARCS, meanOver, NODES, reached, type Arc } from './enumeration.js';

function estimateOf(
  edges: readonly Edge[],
  options: CascadeModelOptions,
  { active = [], ...rest }: Partial<EstimateOptions> & { target: number; active?: number[] },
): Estimate {
  const { objective, items } = cascadeInstance(cascadeModel(edges, options));
  const seen = objective.tracker();
  seen.add(active);
  const random = randomSource(2).stream(0);
  return objective.shortcuts!(items)!.estimate!(seen, { random, effort: 150, ...rest });
}

function expectNear(actual: number, exact: number, share: number = 0.03): void {
  expect(Math.abs(actual - exact)).toBeLessThanOrEqual(share * exact + 1e-4);
}

describe('an estimate', () => {
  it.each([2, 4, 7])('cuts gains off at a target of %i, as an enumeration does', (target) => {
    const estimate = estimateOf(ARCS, { nodes: NODES }, { target });
    const cut = (seeds: number[]): number =>
      meanOver((live) => Math.min(target, reached(live, seeds).size));
    for (const node of NODES) expectNear(estimate.gain(node), cut([node]));
    estimate.add(0);
    expectNear(
      estimate.value,
      meanOver((live) => reached(live, [0]).size),
    );
    for (const node of NODES) expectNear(estimate.gain(node), cut([0, node]) - cut([0]));
  });

  it('leaves out the active nodes, and weighs the others', () => {
    const weights = { 0: 1, 1: 9, 2: 0, 3: 5, 4: 0.5, 5: 2, 6: 30 };
    const rest = ARCS.filter(([from, to]) => from !== 1 && to !== 1);
    const weightOf = (nodes: Set<number>): number =>
      [...nodes].reduce((sum, node) => sum + weights[node as 0], 0);
    const estimate = estimateOf(ARCS, { nodes: NODES, weights }, { target: 47.5, active: [1] });
    expect(estimate.gain(1)).toBe(0);
    for (const node of [0, 2, 3, 5, 6])
      expectNear(
        estimate.gain(node),
        meanOver((live) => weightOf(reached(live, [node])), rest),
        0.05,
      );
  });

  it('counts a second attempt only where the first was declined', () => {
    const estimate = estimateOf(ARCS, { nodes: NODES, itemProbability: 0.4 }, { target: 7 });
    const spread = meanOver((live) => reached(live, [0]).size);
    estimate.add(0);
    expectNear(estimate.gain(0), 0.6 * 0.4 * spread);
    estimate.add(0);
    expectNear(estimate.value, (1 - 0.6 ** 2) * spread);
  });

  it('scores a gain as a share of the deficit, in the worlds that have not stopped', () => {
    const estimate = estimateOf(ARCS, { nodes: NODES }, { target: 6, stopAt: 3 });
    estimate.add(0);
    const share = (live: Arc[]): number => {
      const [before, after] = [reached(live, [0]).size, reached(live, [0, 5]).size];
      return before >= 3 ? 0 : (Math.min(6, after) - before) / (6 - before);
    };
    expectNear(estimate.gain(5), 6 * meanOver(share));
  });

  it('draws afresh once a seed has covered a giant spread, and then sees the small gains', () => {
    const ring = Array.from({ length: 400 }, (_, node): Edge => [node, (node + 1) % 400]);
    const stars = [1, 2, 3].flatMap((size) =>
      Array.from({ length: size }, (_, leaf): Edge => [`hub ${size}`, `${size}.${leaf}`, 0.5]),
    );
    const estimate = estimateOf([...ring, ...stars], {}, { target: 409, effort: 20 });
    const { edition } = estimate;
    estimate.add(0);
    expect(estimate.edition).not.toBe(edition);
    expectNear(estimate.value, 400, 0);
    [400, 402, 405].forEach((hub, at) => expectNear(estimate.gain(hub), 1.5 + at / 2, 0.12));
  });
});
