import { historyOf, problemOf, type Problem } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import { modelInstance } from '@subcover/io/model';
import type { History, Instance, RandomSource } from '@subcover/types';
import type { Covered } from '../options.js';
import type { Setting } from './setting.js';

/** A setting brought to life on one thread. */
export interface Situation {
  readonly setting: Setting;
  /** With the true costs. */
  readonly instance: Instance<Covered>;
  readonly problem: Problem<Covered>;
  /** What policies plan on: required items are as good as paid for, so here they are free. */
  readonly prepaid: Instance<Covered>;
  /** The true cost of the required items that are yet to be tried. */
  readonly owed: number;
  readonly history: History<Covered>;
  /** How many more times each element is worth covering. */
  readonly needs: (seen: History<Covered>['seen']) => Int32Array;
  /** The policies' own randomness. */
  readonly random: RandomSource;
  /** What decides the outcomes in trials. No policy has seen it. */
  readonly worlds: RandomSource;
}

export function situationOf(setting: Setting, itemIds?: readonly string[]): Situation {
  const { data, table, target, required } = setting;
  const instance = modelInstance({ ...data, itemIds }, { table, target });
  const problem = problemOf(instance);
  const { view } = problem.shortcuts;
  if (view === undefined) throw new Error('A model always has a coverage view.');
  const source = randomSource(setting.seed);
  const history = historyOf(instance, setting.observed);
  const waiting = problem.reaches(history.seen.value)
    ? []
    : required.filter((item) => history.tried[item] === 0);
  return {
    setting,
    instance,
    problem,
    prepaid: withFreeItems(instance, new Set(required)),
    owed: waiting.reduce((sum, item) => sum + data.costs[item], 0),
    history,
    needs: view.needs,
    random: source.derive('policy'),
    worlds: source.derive('worlds'),
  };
}

function withFreeItems(instance: Instance<Covered>, free: ReadonlySet<number>): Instance<Covered> {
  if (free.size === 0) return instance;
  const { items } = instance;
  return {
    ...instance,
    items: {
      length: items.length,
      at(index) {
        const item = items.at(index);
        return item && free.has(index) ? { ...item, cost: 0 } : item;
      },
    },
  };
}
