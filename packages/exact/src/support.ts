import type { Problem } from '@subcover/core';
import type { Chance } from '@subcover/types';
import { tooLarge } from './work.js';

const MOST_OUTCOMES = 4096;

export function listedSupport<Outcome>(
  problem: Problem<Outcome>,
  item: number,
): readonly Chance<Outcome>[] | undefined {
  return problem.distribution(item).support?.(MOST_OUTCOMES);
}

export function refuseSupport<Outcome>(problem: Problem<Outcome>, item: number): never {
  const id = JSON.stringify(problem.item(item).id);
  throw tooLarge(`item ${id} has over ${MOST_OUTCOMES} outcomes, or they cannot be listed`);
}
