import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Simulator } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { worldOf } from './brute-force.js';
import { expectLawful, follow } from './follow.js';
import { anySketch, build, listedSketch, sensors } from './instances.js';
import { POLICIES, POLICIES_AND_OPTIMAL } from './policies.js';

const worlds = randomSource('worlds');
const numRuns = Number(process.env.LAW_RUNS ?? 30);

describe.each(Object.entries(POLICIES_AND_OPTIMAL))('%s', (name, policyFor) => {
  const sketches = name === 'optimal' ? listedSketch : anySketch;
  const forAll = (law) =>
    fc.assert(fc.property(sketches, fc.integer({ min: 1, max: 4 }), fc.nat(1000), law), {
      numRuns,
    });

  it('tries no item twice, keeps to its rounds and reaches a reachable target', () => {
    forAll((sketch, rounds, trial) => {
      const instance = build(sketch);
      const policy = policyFor(instance, rounds);
      for (const each of [0, 1, 2]) expectLawful(policy, worldOf(instance, worlds, trial + each));
    });
  });

  it('plans the same whatever the items that it has not tried would show', () => {
    forAll((sketch, rounds, trial) => {
      const instance = build(sketch);
      const [world, other] = [trial, trial + 1].map((each) => worldOf(instance, worlds, each));
      const policy = policyFor(instance, rounds);
      const seen = new Set();
      for (const [round, { items, stopAt, tried }] of follow(policy, world).rounds.entries()) {
        const mixed = world.map((outcome, item) => (seen.has(`i${item}`) ? outcome : other[item]));
        expect(follow(policy, mixed).rounds[round]).toMatchObject({ items, stopAt });
        for (const id of tried) seen.add(id);
      }
    });
  });

  it('does in a trial just what a user who follows its plans does', () => {
    forAll((sketch, rounds, trial) => {
      const instance = build(sketch);
      const simulator = new Simulator(policyFor(instance, rounds), { worlds });
      simulator.play(trial + 1);
      const played = simulator.play(trial).rounds.map((each) => each.map(({ item }) => `i${item}`));
      const followed = follow(policyFor(build(sketch), rounds), worldOf(instance, worlds, trial));
      expect(played).toEqual(followed.rounds.map(({ tried }) => tried));
    });
  });

  it('plans the same in any unit of cost or of weight', () => {
    forAll((sketch, rounds, trial) => {
      const world = worldOf(build(sketch), worlds, trial);
      const plansIn = ({ costUnit = 1, valueUnit = 1 }) =>
        follow(policyFor(build(sketch, { costUnit, valueUnit }), rounds), world).rounds.map(
          ({ items, stopAt }) => ({ items, stopAt: stopAt && (stopAt / valueUnit).toFixed(6) }),
        );
      const plans = plansIn({});
      const sumOfWeights = sketch.weights.reduce((sum, weight) => sum + weight) || 1;
      expect(plansIn({ costUnit: 2 ** 40, valueUnit: 2 ** -40 })).toEqual(plans);
      expect(plansIn({ costUnit: 2 ** -40, valueUnit: 2 ** 30 })).toEqual(plans);
      expect(plansIn({ costUnit: 0.01, valueUnit: 1 / sumOfWeights })).toEqual(plans);
    });
  });
});

describe.each(Object.entries(POLICIES))('%s', (_, policyFor) => {
  it('plans the same long lists in cents, with weights that sum to 1', () => {
    const whole = sensors(worlds.stream(0), { items: 40, elements: 30, probability: 0.5 });
    const shares = {
      objective: coverage(30, { weights: Array(30).fill(1 / 30) }),
      items: whole.items.map((item) => ({ ...item, cost: item.cost * 0.01 })),
    };
    const listsOf = (instance) =>
      follow(policyFor(instance, 3), worldOf(whole, worlds, 0)).rounds.map(({ items }) => items);
    expect(listsOf(shares)).toEqual(listsOf(whole));
  });
});
