import { completeList, inBatches } from '@subcover/core';
import type { History, Round } from '@subcover/types';
import type { Workshop } from './workshop.js';

/** How many of the best items outside the batch may come in. */
const OUTSIDERS = 12;

/**
 * Improves a lone batch by exchanges, each cut to length anew by sampling. The head of a good order
 * can be much dearer than the cheapest set when the batch has only a few items.
 */
export function trimmedBatch<Outcome>(
  workshop: Workshop<Outcome>,
  start: History<Outcome>,
  batch: readonly number[],
  work: number,
): readonly number[] {
  const { instance, options, forecaster, problem, meter } = workshop;
  const costOf = (items: readonly number[]): number =>
    Math.fround(items.reduce((sum, item) => sum + problem.costs[item], 0) / problem.costUnit);
  const cut = (list: readonly number[]): number[] => {
    const nextRound = (): Round => ({
      items: completeList(forecaster, start, list),
      stopAt: problem.target,
    });
    const policy = inBatches({ name: 'tuned', instance, rounds: 1, nextRound }, options);
    const items = [...policy.nextRound(start).items];
    meter.chargeLastBatch(items.length, workshop.confidence, true);
    return items;
  };

  const end = meter.spent + work;
  for (let isBetter = true; isBetter;) {
    isBetter = false;
    for (const list of exchanges(batch, outsidersOf(workshop, start, batch))) {
      if (meter.spent > end) return batch;
      const other = cut(list);
      isBetter = costOf(other) < costOf(batch);
      if (!isBetter) continue;
      batch = other;
      break;
    }
  }
  return batch;
}

function outsidersOf<Outcome>(
  { forecaster }: Workshop<Outcome>,
  start: History<Outcome>,
  batch: readonly number[],
): number[] {
  const tried = new Uint8Array(start.tried);
  for (const item of batch) tried[item] = 1;
  const outsiders: number[] = [];
  for (const item of completeList(forecaster, { ...start, tried })) {
    if (outsiders.push(item) === OUTSIDERS) break;
  }
  return outsiders;
}

/** The batch less one item, and then with an outsider at its head, which may push several out. */
function* exchanges(batch: readonly number[], outsiders: readonly number[]): Generator<number[]> {
  const shorter = batch.map((_, place) => batch.toSpliced(place, 1)).reverse();
  for (const list of shorter) yield [...list, ...outsiders];
  for (const outsider of outsiders) {
    for (const list of shorter) yield [outsider, ...list];
  }
}
