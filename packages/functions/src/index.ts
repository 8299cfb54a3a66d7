export { coverage, type CoverageOptions } from './coverage/coverage.js';
export { custom, type CustomOptions } from './custom.js';
