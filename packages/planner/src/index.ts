export { runTuningJob, tune, tunedPolicy, tuneWith, type TunedOptions } from './tuned.js';
export type { Tuning, TuningJob, TuningResult } from './tuning.js';
