export { CASCADE_LIMITS } from './as-cascade.js';
export { cascadeModel, type CascadeModelOptions, type Edge } from './cascade-model.js';
export { cascadeFamily, type CascadeOptions } from './family/index.js';
export { cascadeInstance } from './instance.js';
