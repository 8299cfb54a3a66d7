import { describe, expect, it } from 'vitest';
import { reduce, reducePolicy, Run, scorePolicy, historyOf } from '@subcover/core';
import { allOrNothing, randomSource, sampler, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { tunedPolicy } from '@subcover/planner';
import { itemsOf } from './instances.js';

const upTo = (count) => [...Array(count).keys()];

function chanceOfAtLeast(target, count, chance) {
  let [short, term] = [0, (1 - chance) ** count];
  for (let hits = 0; hits < target; hits++) {
    short += term;
    term *= ((count - hits) / (hits + 1)) * (chance / (1 - chance));
  }
  return 1 - short;
}

describe.each([
  ['listed', (at) => allOrNothing([at], 0.05), 0.025],
  ['only sampled', (at) => sampler((random) => (random() < 0.05 ? [at] : [])), 0.035],
])('a later batch of small items whose outcomes are %s', (_, coin, overshoot) => {
  const instance = {
    objective: coverage(300),
    items: itemsOf(...upTo(300).map((at) => [1, coin(at)])),
    target: 3,
  };

  it('meets its confidence for every seed, and overshoots little', () => {
    const chances = upTo(12).map((seed) => {
      const policy = scorePolicy(instance, {
        rounds: 2,
        mode: 'batch',
        samples: 1,
        random: randomSource(seed),
      });
      const { items } = new Run(policy, [[{ item: instance.items[0].id, outcome: [] }]]).next();
      return chanceOfAtLeast(3, items.length, 0.05);
    });
    expect(Math.min(...chances)).toBeGreaterThanOrEqual(0.95);
    expect(Math.max(...chances)).toBeLessThan(0.95 + overshoot);
  });
});

describe.each([
  ['tuned', tunedPolicy],
  ['score', scorePolicy],
])('%s chooses the set', (_, policyFor) => {
  const costOf = (instance, confidence = 0.95) => {
    const policy = policyFor(instance, {
      rounds: 1,
      mode: 'batch',
      confidence,
      effort: 0.05,
      samples: 8,
      random: randomSource(1),
    });
    const { items } = new Run(policy).next();
    return items.reduce((sum, id) => sum + instance.items.find((item) => item.id === id).cost, 0);
  };

  it.each([1, 4])(
    'with a sure item for each of %d elements, where weak ones would cost more',
    (elements) => {
      const weak = upTo(300 * elements).map((at) => [1, allOrNothing([at % elements], 0.02)]);
      const items = itemsOf(...weak, ...upTo(elements).map((at) => [60, sure([at])]));
      expect(costOf({ objective: coverage(elements), items })).toBe(60 * elements);
    },
  );

  it('with a sure item for a partial target', () => {
    const coins = upTo(600).map((at) => [1, allOrNothing([at], 0.02)]);
    expect(
      costOf({
        objective: coverage(600),
        items: itemsOf(...coins, [300, sure(upTo(5))]),
        target: 5,
      }),
    ).toBe(300);
  });

  it('that brute force finds on a few items', () => {
    for (const seed of upTo(10)) {
      const random = randomSource(seed).stream(0);
      const rows = upTo(8).map(() => ({
        cost: 1 + Math.floor(20 * random()),
        chance: 0.4 + 0.6 * random(),
        mask: 1 + Math.floor(7 * random()),
      }));
      const finishes = (set, covered = 0) =>
        set.length === 0
          ? Number(covered === 7)
          : set[0].chance * finishes(set.slice(1), covered | set[0].mask) +
            (1 - set[0].chance) * finishes(set.slice(1), covered);
      const sets = upTo(256).map((bits) => rows.filter((_, at) => (bits >> at) & 1));
      const costs = sets
        .filter((set) => finishes(set) >= 0.7)
        .map((set) => set.reduce((sum, { cost }) => sum + cost, 0));
      const items = itemsOf(
        ...rows.map(({ cost, chance, mask }) => [
          cost,
          allOrNothing(
            upTo(3).filter((at) => (mask >> at) & 1),
            chance,
          ),
        ]),
      );
      expect(costOf({ objective: coverage(3), items }, 0.7)).toBe(Math.min(...costs));
    }
  });
});

it("a round of the paper's policy opens with Reduce's list, and not with the greedy order", () => {
  const random = randomSource('items').stream(0);
  const items = itemsOf(
    ...upTo(30).map(() => [
      1 + Math.floor(9 * random()),
      allOrNothing(
        upTo(12).filter(() => random() < 0.3),
        0.5,
      ),
    ]),
  );
  const instance = { objective: coverage(12), items };
  const options = { rounds: 2, random: randomSource(1), maxRejections: 20 };
  const list = [...reduce(instance, { ...options, random: options.random.derive(1) })];
  const round = [...reducePolicy(instance, options).nextRound(historyOf(instance)).items];
  expect(list.length).toBeGreaterThan(8);
  expect(round.slice(0, list.length)).toEqual(list);
});
