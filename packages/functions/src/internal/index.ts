// For subcover's own packages. Nothing here is promised to stay.
export { normalLack } from '../normal-lack.js';
export { ROUNDING as AMOUNT_ROUNDING, type SeparableRule } from '../separable/rule.js';
export { separable } from '../separable/separable.js';
