export { allOrNothing } from './all-or-nothing.js';
export { empirical } from './empirical.js';
export { finite, type FiniteOptions } from './finite.js';
export { independent } from './independent.js';
export { pastRuns, type PastRunsOptions } from './runs/past-runs.js';
export { randomSource } from './random-source.js';
export { sampler } from './sampler.js';
export { sure } from './sure.js';
export { unreliable } from './unreliable.js';
