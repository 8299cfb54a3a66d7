// For subcover's own packages. Nothing here is promised to stay.
export { checkFunction } from '../checks.js';
export {
  chance,
  counted,
  exact,
  fineChance,
  limitsText,
  named,
  rough,
  roughLike,
  typable,
} from './numbers.js';
export { fixedStream } from './fixed-stream.js';
export { flagOf } from './flags.js';
export { outcomeLength } from './outcome-length.js';
export { checkSpelling } from './spelling.js';
export { printable, quote, quoteSome } from './text.js';
export { isThin } from './thin.js';
