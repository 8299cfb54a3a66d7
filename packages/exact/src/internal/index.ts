// For subcover's own packages. Nothing here is promised to stay.
export { solve } from '../optimal.js';
export { Space } from '../space.js';
export { certain, Spread } from '../spread.js';
export { tooLarge, Work } from '../work.js';
