import { cheapestAmounts } from '@subcover/analysis/internal';
import { historyOf } from '@subcover/core';
import {
  runTuningJob,
  tune,
  tunedPolicy,
  tuneWith,
  type Tuning,
  type TuningJob,
  type TuningResult,
} from '@subcover/planner';
import type { PolicyMaker } from '../maker.js';

const OPTIMAL = 'The instance is small, so tuned gives the best possible plan for its rounds.';
const BY_RATE =
  "The log shows nothing that beats each item's own rate per cost, so tuned lists by that.";
const UNRACED =
  'The instance is large, so the plan was not raced against score. Give more --effort for that.';

/** Once the solver's set is within this factor of its bound, local search has little to add, and gets this share of its work. */
const NEAR = { gap: 1.01, effort: 0.1 };

export const tuned: PolicyMaker = {
  name: 'tuned',
  roundsFor: (asked) => asked,
  makesBatches: true,
  create: (instance, context) =>
    tunedPolicy(instance, { ...context, tuning: context.tuning as Tuning | undefined }),
  async tune(instance, context, share) {
    const solved = await cheapestAmounts(instance, historyOf(instance), context);
    const isNear = solved !== undefined && solved.cost <= NEAR.gap * solved.lowerBound;
    const effort = context.effort * (isNear ? NEAR.effort : 1);
    const tuning = solved
      ? tune(instance, { ...context, effort, suggested: solved.items })
      : await tuneWith(instance, context, (job) => share(job) as Promise<TuningResult>);
    const { skipped, opening, isRaced, isOptimal, isByRate, trialWork } = tuning;

    return {
      tuning,
      skipped,
      lowerBound: (solved ?? opening)?.lowerBound,
      isOptimal,
      trialWork,
      note: isOptimal ? OPTIMAL : isByRate ? BY_RATE : isRaced === false ? UNRACED : undefined,
    };
  },
  work: (instance, context, job) => runTuningJob(instance, context, job as TuningJob),
};
