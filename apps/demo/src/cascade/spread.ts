import type { Frame } from '../playback/frames.js';
import type { Recording } from '../playback/record.js';
import type { Town } from './town.js';

/** When a person heard the word. */
export interface Heard {
  /** From 1. */
  readonly round: number;
  readonly seed: number;
  /** The fewest ties between the seed and them, among those that it reached. */
  readonly steps: number;
}

/** By person, for those who have heard by this frame. */
export function spreadAt(
  { ties }: Town,
  { rounds }: Recording,
  { past }: Frame,
): Map<number, Heard> {
  const heard = new Map<number, Heard>();
  for (const tried of past) {
    const round = 1 + rounds.findIndex(({ tries }) => tries.includes(tried));
    const left = new Set(tried.covered.filter((person) => !heard.has(person)));
    let wave = left.has(tried.item) ? [tried.item] : [];
    for (let steps = 0; wave.length > 0; steps++) {
      for (const person of wave) {
        heard.set(person, { round, seed: tried.item, steps });
        left.delete(person);
      }
      const next = ties.filter((tie) => tie.some((person) => wave.includes(person))).flat();
      wave = [...new Set(next)].filter((person) => left.has(person));
    }
  }
  return heard;
}
