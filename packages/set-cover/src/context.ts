import type { Random } from '@subcover/types';
import type { Incumbent } from './incumbent.js';
import type { Meter } from './problem.js';

/** What the heuristics of one run share. */
export interface Context {
  best: Incumbent;
  meter: Meter;
  random: Random;
}
