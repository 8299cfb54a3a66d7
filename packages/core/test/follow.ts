import { expect } from 'vitest';
import { problemOf, Run } from '@subcover/core';
import { valueOf } from './brute-force.js';

/** Follows a policy's plans by hand, as a user would, where item i turns out as `world[i]`. */
export function follow(policy, world) {
  const { target } = problemOf(policy.instance);
  const run = new Run(policy);
  const outcomes = [];
  const rounds = [];
  for (let step = run.next(); step.status === 'plan'; step = run.next()) {
    const results = [];
    for (const id of step.items) {
      const outcome = world[problemOf(policy.instance).indexOf(id)];
      results.push({ item: id, outcome });
      outcomes.push(outcome);
      if (step.stopAt === null || results.length < step.required) continue;
      if (valueOf(policy.instance, outcomes) >= step.stopAt - 1e-9 * target) break;
    }
    run.report(results);
    const value = valueOf(policy.instance, outcomes);
    rounds.push({ ...step, tried: results.map(({ item }) => item), value });
  }
  return { rounds, status: run.next().status, spent: run.history.spent };
}

/** The rules that hold for every policy in every world. */
export function expectLawful(policy, world) {
  const followed = follow(policy, world);
  const { target } = problemOf(policy.instance);
  const reaches = (value) => value >= target * (1 - 1e-9);
  const tried = [];
  let value = 0;
  for (const round of followed.rounds) {
    expect(new Set([...tried, ...round.items]).size).toBe(tried.length + round.items.length);
    if (round.stopAt !== null) expect(round.stopAt).toBeGreaterThan(value);
    expect(reaches(value)).toBe(false);
    tried.push(...round.tried);
    value = round.value;
  }
  expect(followed.rounds.length).toBeLessThanOrEqual(policy.rounds ?? Infinity);
  expect(followed.status === 'done').toBe(reaches(value));
  if (reaches(valueOf(policy.instance, world))) {
    const isBatch = followed.rounds.some(({ stopAt }) => stopAt === null);
    expect(isBatch ? ['done', 'out-of-rounds'] : ['done']).toContain(followed.status);
  }
  return followed;
}
