// For subcover's own packages. Nothing here is promised to stay.
export { missingParts } from '../elements/elements.js';
export { supplyOf, type Supply } from '../elements/supply.js';
export { cheapestAmounts } from '../amounts/cheapest.js';
