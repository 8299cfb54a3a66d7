export { exactCost } from './exact-cost.js';
export {
  adaptivityGap,
  optimalOrder,
  optimalPolicy,
  optimalRounds,
  type ExactRoundOptions,
  type Optimum,
} from './optimal.js';
export type { ExactCost } from './tally.js';
export type { ExactOptions } from './work.js';
