import { describe, expect, it } from 'vitest';
import { historyOf, mergeTrials, Simulator } from '@subcover/core';
import { allOrNothing, randomSource, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { worldOf } from './brute-force.js';
import { follow } from './follow.js';
import { itemsOf, sensors } from './instances.js';
import { POLICIES } from './policies.js';

const worlds = randomSource('worlds');
const instance = sensors(randomSource(1).stream(0), { items: 16, elements: 8, probability: 0.5 });
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

describe.each(Object.entries(POLICIES))('trials of %s', (_, policyFor) => {
  const policy = policyFor(instance, 3);
  const simulator = () => new Simulator(policy, { worlds });

  it('meet the worlds that every other policy meets', () => {
    for (const trial of [0, 1, 2]) {
      const world = worldOf(instance, worlds, trial);
      const observations = simulator().play(trial).rounds.flat();
      expect(observations.length).toBeGreaterThan(0);
      for (const { item, outcome } of observations) expect(outcome).toEqual(world[item]);
    }
  });

  it('merge exactly, however they were split', () => {
    const parts = [
      [9, 15],
      [0, 1],
      [4, 4],
      [1, 9],
    ].map(([from, to]) => simulator().run(from, to));
    expect(mergeTrials(parts)).toEqual(simulator().run(0, 15));
  });

  it('cost what a run does, also where the target is lost', () => {
    const { costs, reached, firstRoundTries } = simulator().run(0, 25);
    expect(new Set(reached)).toEqual(new Set([0, 1]));
    costs.forEach((cost, trial) => {
      const { spent, status, rounds } = follow(policy, worldOf(instance, worlds, trial));
      expect([cost, reached[trial] === 1]).toEqual([spent, status === 'done']);
      expect(firstRoundTries[trial]).toBe(rounds[0].tried.length);
    });
  });
});

describe('a simulator', () => {
  const items = itemsOf([1, allOrNothing([0], 0.5)], [2, allOrNothing([0], 0.5)], [8, sure([0])]);
  const small = { objective: coverage(1), items };
  const policy = POLICIES.score(small, 2);

  it('finds a cost that is known in closed form', () => {
    const { costs } = new Simulator(policy, { worlds }).run(0, 10_000);
    expect(Math.abs(mean(costs) - (1 + 2 / 2 + 8 / 4))).toBeLessThan(0.15);
  });

  it('counts only what is still to be spent after a history', () => {
    const costsAfter = (outcome) => {
      const history = historyOf(small, [[{ item: 0, outcome }]]);
      return new Set(new Simulator(policy, { worlds, history }).run(0, 50).costs);
    };
    expect([costsAfter([]), costsAfter([0])]).toEqual([new Set([2, 10]), new Set([0])]);
  });

  it('hides a round from its own list while it is under way', () => {
    const glimpses = [];
    function* spy({ seen, tried, spent, rounds }) {
      for (const item of rounds.length === 0 ? [0] : [1, 2, 3]) {
        if (rounds.length > 0) glimpses.push([seen.value, tried[1], spent, rounds.length]);
        yield item;
      }
    }
    const sures = {
      objective: coverage(4),
      items: itemsOf(...[0, 1, 2, 3].map((at) => [1, sure([at])])),
    };
    const nextRound = (history) => ({ items: spy(history), stopAt: 4 });
    new Simulator({ name: 'spy', instance: sures, rounds: 2, nextRound }, { worlds }).play(0);
    expect(glimpses).toEqual(Array(3).fill([1, 0, 1, 1]));
  });

  it('refuses ranges that overlap, leave a gap or run backwards', () => {
    const simulator = new Simulator(policy, { worlds });
    expect(() => mergeTrials([simulator.run(0, 3), simulator.run(2, 4)])).toThrow(
      '2 is there twice',
    );
    expect(() => mergeTrials([simulator.run(0, 3), simulator.run(4, 5)])).toThrow('3 is missing');
    expect(() => simulator.run(3, 2)).toThrow('to: ');
  });
});

it('fails again on a list that failed, and never takes it for a short one', () => {
  function* items() {
    yield 0;
    throw new Error('no more');
  }
  const nextRound = () => ({ items: items(), stopAt: null });
  const simulator = new Simulator({ name: 'failing', instance, rounds: 1, nextRound }, { worlds });
  expect(() => simulator.play(0)).toThrow('no more');
  expect(() => simulator.play(0)).toThrow('no more');
});
