import type { ReadInstanceOptions } from './readers/reader.js';

/** @deprecated Use `ReadInstanceOptions`, whose `repeats` may also be `tests`. */
export interface ReadOptions extends ReadInstanceOptions {
  readonly repeats?: 'runs' | 'parts';
}
