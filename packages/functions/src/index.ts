export { coverage, type CoverageOptions } from './coverage/coverage.js';
