import { optimalPolicy } from '@subcover/analysis';
import { greedyPolicy, reducePolicy, scorePolicy } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import { tunedPolicy } from '@subcover/planner';

/** The laws hold at any effort, so these are small, to leave time for more instances. */
const QUICK = { samples: 32, maxRejections: 20, effort: 0.1, confidence: 0.8 };

const inMode = (policy, mode) => (instance, rounds) =>
  policy(instance, { ...QUICK, rounds, mode, random: randomSource('policy') });

export const SEQUENCE_POLICIES = {
  reduce: inMode(reducePolicy, 'sequence'),
  score: inMode(scorePolicy, 'sequence'),
  tuned: inMode(tunedPolicy, 'sequence'),
  greedy: inMode(greedyPolicy, 'sequence'),
};

const BATCH_POLICIES = {
  'reduce in batches': inMode(reducePolicy, 'batch'),
  'score in batches': inMode(scorePolicy, 'batch'),
  'tuned in batches': inMode(tunedPolicy, 'batch'),
};

export const POLICIES = { ...SEQUENCE_POLICIES, ...BATCH_POLICIES };

/** `optimal` too, which takes only small instances whose outcomes can all be listed. */
export const POLICIES_AND_OPTIMAL = { ...POLICIES, optimal: (instance) => optimalPolicy(instance) };
