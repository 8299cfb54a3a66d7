import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { greedyPolicy, historyOf, problemOf, scorePolicy, Simulator } from '@subcover/core';
import { independent, randomSource, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { expectation, valueOf, worldOf } from './brute-force.js';
import { follow } from './follow.js';
import { build, itemsOf, listedSketch, sensors, withoutShortcuts } from './instances.js';

const random = randomSource('policy');
const worlds = randomSource('worlds');

/** The first item with the most merit per cost, or undefined if none has any. */
function best({ items }, taken, meritOf) {
  const ratios = items.map(({ cost }, item) => (taken.includes(item) ? 0 : meritOf(item) / cost));
  const most = Math.max(...ratios);
  return most > 0 ? ratios.findIndex((ratio) => ratio > most * (1 - 1e-9)) : undefined;
}

function plainGreedy(instance, outcomes, tried) {
  const { target } = problemOf(instance);
  const cut = (more) => Math.min(target, valueOf(instance, [...outcomes, ...more]));
  return best(instance, tried, (item) =>
    expectation(instance, [item], (one) => cut(one) - cut([])),
  );
}

function plainScoreList(instance, outcomes, tried, stopAt) {
  const { target } = problemOf(instance);
  const cut = (more) => Math.min(target, valueOf(instance, [...outcomes, ...more]));
  const share = (more) => {
    const before = cut(more.slice(0, -1));
    return before < stopAt - 1e-9 ? (cut(more) - before) / (target - before) : 0;
  };
  const list = [];
  for (;;) {
    const scoreOf = (item) => expectation(instance, [...list, item], share);
    const next = best(instance, [...tried, ...list], scoreOf);
    if (next === undefined) return list;
    list.push(next);
  }
}

/** Calls `check` at the start of each round of a trial, with and without the shortcuts. */
function atEachRound(instance, policyFor, check) {
  for (const form of [instance, withoutShortcuts(instance)]) {
    const policy = policyFor(form);
    const { rounds } = new Simulator(policy, { worlds }).play(0);
    rounds.forEach((round, count) => {
      const past = rounds.slice(0, count).flat();
      const outcomes = past.map(({ outcome }) => outcome);
      const plan = policy.nextRound(historyOf(form, rounds.slice(0, count)));
      check({ form, round, plan, outcomes, tried: past.map(({ item }) => item) });
    });
  }
}

describe('greedy', () => {
  const expectPlain = (instance) =>
    atEachRound(
      instance,
      (form) => greedyPolicy(form, { random }),
      ({ form, round, outcomes, tried }) =>
        expect(round.map(({ item }) => item)).toEqual([plainGreedy(form, outcomes, tried)]),
    );

  it('tries what a plain scan of every item would', () => {
    fc.assert(fc.property(listedSketch, (sketch) => expectPlain(build(sketch))));
    expectPlain(sensors(random.stream(0), { items: 60, elements: 40, probability: 0.5 }));
  });

  it('plans from the history alone, although gains near the target are sampled', () => {
    const draw = random.stream(1);
    const some = () => [...Array(40).keys()].filter(() => draw() < 0.3);
    const items = itemsOf(...Array.from({ length: 40 }, () => [1, independent(some(), 0.15)]));
    const instance = { objective: coverage(40), items, target: 26 };
    const policy = greedyPolicy(instance, { random });
    const simulator = new Simulator(policy, { worlds });
    for (let trial = 0; trial < 40; trial++) {
      const played = simulator.play(trial).rounds.map(([{ item }]) => [`i${item}`]);
      const { rounds } = follow(policy, worldOf(instance, worlds, trial));
      expect(played).toEqual(rounds.map(({ tried }) => tried));
    }
  });
});

describe('score', () => {
  const expectPlain = (instance, rounds) =>
    atEachRound(
      instance,
      (form) => scorePolicy(form, { rounds, random, samples: 2000 }),
      ({ form, plan, outcomes, tried }) => {
        const plain = plainScoreList(form, outcomes, tried, plan.stopAt);
        expect([...plan.items].slice(0, plain.length)).toEqual(plain);
      },
    );

  it('lists what its formula gives when summed over every outcome', () => {
    const rounds = fc.integer({ min: 1, max: 3 });
    fc.assert(
      fc.property(listedSketch, rounds, (sketch, each) => expectPlain(build(sketch), each)),
    );
  });

  it('does so where scenarios differ widely in their deficits', () => {
    for (let seed = 0; seed < 10; seed++) {
      expectPlain(sensors(random.stream(seed), { items: 9, elements: 12, probability: 0.6 }), 1);
    }
  });

  it.each([
    [1, [64]],
    [2, [57, 64]],
    [3, [49, 61, 64]],
  ])('with %d rounds, stops once a deficit D is below D^(1 - 1/k)', (rounds, stops) => {
    const world = Array.from({ length: 64 }, (_, element) => [element]);
    const items = itemsOf(...world.map((outcome) => [1, sure(outcome)]));
    const policy = scorePolicy({ objective: coverage(64), items }, { rounds, random });
    expect(follow(policy, world).rounds.map(({ stopAt }) => stopAt)).toEqual(stops);
  });
});
