import { InputError, type Random } from '@subcover/types';
import { checkNumber, checkOptions } from './checks.js';
import { sizeOf } from './model/problem.js';
import type { CoverProblem } from './model/problem.js';

export interface SolveOptions {
  /** Scales the work, which is counted in steps and never in seconds. Default: 1. */
  effort?: number;
  /** Default: a fixed stream, so that a call always gives the same answer. */
  random?: Random;
}

/** Besides its fixed work, a search has room for this many passes over a very large problem. */
const PASSES = 35;

/** Fills in the defaults, and turns effort into steps. */
export function settle(
  options: SolveOptions,
  problem: CoverProblem,
  fixedWork: number,
): { work: number; random: Random } {
  checkOptions(options, ['effort', 'random']);
  const { effort = 1, random = seededRandom() } = options;
  checkNumber('effort', effort);
  if (typeof random !== 'function') {
    throw new InputError('random', 'Give a function that returns numbers from 0 up to 1.');
  }
  // Steps take longer once the elements no longer fit in the cache.
  const slowdown = 1 + problem.needs.length / 1e6;
  return { work: effort * (fixedWork / slowdown + PASSES * sizeOf(problem)), random };
}

/** A Weyl sequence, scrambled by the finaliser of MurmurHash3. */
export function seededRandom(seed: number = 1): Random {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
