import {
  runTuningJob,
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

export const tuned: PolicyMaker = {
  name: 'tuned',
  roundsFor: (asked) => asked,
  makesBatches: true,
  create: (instance, context) =>
    tunedPolicy(instance, { ...context, tuning: context.tuning as Tuning | undefined }),
  async tune(instance, context, share) {
    const tuning = await tuneWith(instance, context, (job) => share(job) as Promise<TuningResult>);
    const { skipped, opening, isRaced, isOptimal, isByRate, trialWork } = tuning;

    return {
      tuning,
      skipped,
      lowerBound: opening?.lowerBound,
      isOptimal,
      trialWork,
      note: isOptimal ? OPTIMAL : isByRate ? BY_RATE : isRaced === false ? UNRACED : undefined,
    };
  },
  work: (instance, context, job) => runTuningJob(instance, context, job as TuningJob),
};
