import type { Random } from '@subcover/types';
import type { Meter } from '../model/problem.js';
import type { Incumbent } from './incumbent.js';

/** What the heuristics of one run share. */
export interface Context {
  best: Incumbent;
  meter: Meter;
  random: Random;
}
