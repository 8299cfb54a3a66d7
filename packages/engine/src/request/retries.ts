import { Forecaster } from '@subcover/core';
import { LimitError } from '@subcover/types';
import { exact, quote } from '@subcover/types/internal';
import type { Setup } from './setup.js';

/** Every try of a list is written out and played in each trial, so more would give no answer in minutes. */
const MOST_TRIES = 100_000;

/** A list stops retrying an item once it would have failed this seldom. */
const LEAST_MISS = 1e-12;

/** Many attempts are harmless, unless an item is so unlikely that a list would really hold them. */
export function checkRetries<Outcome>({
  instance,
  problem,
  history,
  random,
}: Setup<Outcome>): void {
  if (!problem.hasRetries) return;
  const { gains } = new Forecaster(instance, random);
  problem.attempts.forEach((attempts, item) => {
    const odds = attempts > MOST_TRIES ? gains.chanceOfGain(history.seen, item) : 0;
    if (odds === 0 || (1 - odds) ** MOST_TRIES < LEAST_MISS) return;
    const why = `${quote(problem.item(item).id)} works so seldom that a list would hold more tries of it than the limit of ${exact(MOST_TRIES)}.`;
    throw new LimitError('--attempts', `${why} Allow fewer, or let one try stand for many.`);
  });
}
