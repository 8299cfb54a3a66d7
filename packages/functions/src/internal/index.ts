// For subcover's own packages. Nothing here is promised to stay.
export { normalLack } from '../normal-lack.js';
export { separable } from '../separable/separable.js';
