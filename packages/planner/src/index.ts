export type { TunedOptions } from './planner.js';
export { coverBound } from './rules/cover.js';
export type { Tuning } from './rules/rule.js';
export { tune, tunedPolicy, tuneWith, type TunedPolicyOptions } from './tuned.js';
export { runTuningJob, type TuningJob, type TuningResult } from './tuning/job.js';
