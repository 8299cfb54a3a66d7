import { describe, expect, it } from 'vitest';
import { problemOf } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import { families, FAMILY_NAMES } from '../../functions/test/families.js';
import { valueOf, worldOf } from './brute-force.js';
import { expectLawful } from './follow.js';
import { POLICIES_AND_OPTIMAL } from './policies.js';

const worlds = randomSource('worlds');

describe.each(Object.entries(POLICIES_AND_OPTIMAL))('%s', (policy, policyFor) => {
  const names = FAMILY_NAMES.filter((name) => policy !== 'optimal' || !name.includes('samplers'));

  it.each(names)('runs on %s, and plans the same in another unit', (name) => {
    const triedIn = (unit, share) => {
      const whole = families(3, unit)[name];
      const world = worldOf(whole, worlds, 0);
      const instance = { ...whole, target: share && share * valueOf(whole, world) };
      expect(problemOf(instance).target).toBeGreaterThan(0);
      return expectLawful(policyFor(instance, 2), world).rounds.map(({ tried }) => tried);
    };
    const tried = triedIn(1, 0.8);
    expect(tried.length).toBeGreaterThan(0);
    expect(triedIn(1e-15, 0.8)).toEqual(tried);
    // With no target given, the laws are checked against the default one.
    triedIn(1, undefined);
  });
});
