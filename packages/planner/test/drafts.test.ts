import { simulate } from '@subcover/analysis';
import { historyOf, scorePolicy } from '@subcover/core';
import { allOrNothing, randomSource } from '@subcover/distributions';
import { coverage, coveringProgram, facilityLocation } from '@subcover/functions';
import type { Instance } from '@subcover/types';
import { describe, expect, it } from 'vitest';
import { draftOf } from '../src/drafts/draft-of.js';
import { DraftRound } from '../src/drafts/draft-round.js';
import { partPrices } from '../src/drafts/part-prices.js';
import { tune, tunedPolicy } from '../src/index.js';
import { Planner } from '../src/planner.js';

const random = randomSource(1);
const ELEMENTS = 30;

/** One set cover problem, with each item's elements written by `write`. */
function items<Outcome>(write: (elements: number[]) => Outcome[], unit: number = 1) {
  const draw = randomSource(5).stream(0);
  return Array.from({ length: 150 }, (_, at) => ({
    id: `s${at}`,
    cost: unit * Math.ceil(50 * draw()),
    distribution: allOrNothing(write([...Array(ELEMENTS).keys()].filter(() => draw() < 0.1)), 0.8),
  }));
}

const amountsOf = (amount: number) => (elements: number[]) =>
  Array.from({ length: ELEMENTS }, (_, at) => (elements.includes(at) ? amount : 0));
const ones = new Array<number>(ELEMENTS).fill(1);
const asCoverage = { objective: coverage(ELEMENTS), items: items((elements) => elements) };

function withoutView<Outcome>({ objective, items }: Instance<Outcome>): Instance<Outcome> {
  return {
    items,
    objective: {
      ...objective,
      shortcuts: (list) => ({ ...objective.shortcuts?.(list), view: undefined }),
    },
  };
}

describe('one problem, however it is written,', () => {
  const options = { rounds: 3, random, effort: 0.05, baselineEffort: 0.05 };

  it.each([coveringProgram(ones), facilityLocation(ELEMENTS)])(
    'gets one first round',
    (objective) => {
      const { opening } = tune({ objective, items: items(amountsOf(1)) }, options);
      expect(opening).toEqual(tune(asCoverage, options).opening);
    },
  );

  it('costs about the same with no view, and less than by score', () => {
    const instance = withoutView(asCoverage);
    const meanOf = <Outcome>(policy: ReturnType<typeof tunedPolicy<Outcome>>) =>
      simulate(policy, { trials: 300, worlds: random.derive('worlds') }).cost.mean;
    const general = meanOf(tunedPolicy(instance, options));
    expect(general).toBeLessThan(1.03 * meanOf(tunedPolicy(asCoverage, options)));
    expect(general).toBeLessThan(
      0.98 * meanOf(scorePolicy(asCoverage, { rounds: 3, random, samples: 64 })),
    );
  });

  it('costs less than by score as a bare function, too', () => {
    const bare = { ...asCoverage, objective: { ...asCoverage.objective, shortcuts: undefined } };
    const simulation = { trials: 150, worlds: random.derive('worlds') };
    const untuned = tunedPolicy(bare, { ...options, effort: 0, baselineEffort: 0 });
    const score = scorePolicy(asCoverage, { rounds: 3, random, samples: 64 });
    expect(simulate(untuned, simulation).cost.mean).toBeLessThan(
      0.99 * simulate(score, simulation).cost.mean,
    );
  });

  it('gets one list in any units', () => {
    const headIn = (unit: number) => {
      const objective = coveringProgram(ones.map(() => 2 * unit));
      return tune({ objective, items: items(amountsOf(unit), 1 / unit) }, options).opening?.head;
    };
    expect(headIn(1000)).toEqual(headIn(1));
  });
});

it('prices a part by the offers that a repair would need', () => {
  const offers = [
    [2, [1, 0]],
    [6, [1, 0]],
    [50, [1, 0]],
    [12, [0, 1]],
  ] as const;
  const instance = {
    objective: coveringProgram([1, 1]),
    items: offers.map(([cost, row], at) => ({
      id: `p${at}`,
      cost,
      distribution: allOrNothing([...row], 0.75),
    })),
  };
  const round = new DraftRound(new Planner(instance, { rounds: 2, random }), historyOf(instance));
  const { price = 0, worth = [] } = partPrices(round) ?? {};
  // Three quarters are expected from the first offer, and the rest from the second. The cheapest cost is 1.
  expect(price * worth[0]).toBeCloseTo((0.75 * 1 + 0.25 * 3) / 0.75, 5);
  expect(price * worth[1]).toBeCloseTo(6 / 0.75, 5);
});

it('samples a draft that keeps close to the closed form, through adds and drops', () => {
  const bare = { ...asCoverage, objective: { ...asCoverage.objective, shortcuts: undefined } };
  const [sampled, exact] = [bare, asCoverage].map((instance) =>
    draftOf(new Planner(instance, { rounds: 1, random }), historyOf(instance)),
  );
  for (const draft of [sampled, exact]) {
    for (let item = 0; item < 14; item++) draft.add(item);
    for (const item of [12, 0, 5]) draft.drop(item);
  }
  expect(Math.abs(sampled.value - exact.value)).toBeLessThan(1);
  for (const item of [1, 7, 13])
    expect(Math.abs(sampled.loss(item) - exact.loss(item))).toBeLessThan(0.3);
  for (const item of [0, 5, 20])
    expect(Math.abs(sampled.gain(item) - exact.gain(item))).toBeLessThan(0.3);
});
