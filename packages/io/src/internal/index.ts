// For subcover's own packages. Nothing here is promised to stay.
export { parseNumberText } from '../table/number-text.js';
export { logHeader, logRows, type LoggedTry, type LogOptions } from '../write/log-rows.js';
export { isHidden } from '../hidden.js';
