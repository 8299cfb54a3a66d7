export { CASCADE_LIMITS } from './as-cascade.js';
export { cascadeModel, type CascadeModelOptions, type Edge } from './cascade-model.js';
export { cascadeFamily } from './family/index.js';
export type { CascadeOptions } from './options.js';
export { cascadeInstance } from './instance.js';
