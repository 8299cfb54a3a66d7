export type { Tuning } from './rules/follow.js';
export type { TunedOptions } from './rules/workshop.js';
export { tune, tunedPolicy, tuneWith, type TunedPolicyOptions } from './tuned.js';
export { runTuningJob, type TuningJob, type TuningResult } from './tuning/job.js';
