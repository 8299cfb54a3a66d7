// The rule that people use without a planner: one list, by each item's own mean gain over its mean cost.
import { completeList, Forecaster, GainQueue, problemOf } from '@subcover/core';
import { findRate, isSearch, pastTries, wantedItems } from '@subcover/core/internal';
import type { PolicyMaker } from '../maker.js';

export const rate: PolicyMaker = {
  name: 'rate',
  roundsFor: () => 1,
  create(instance, { random }) {
    const problem = problemOf(instance);
    const forecaster = new Forecaster(instance, random);
    const meanGains = meanGainsOf(forecaster);
    return {
      name: 'rate',
      instance,
      rounds: 1,
      nextRound(history) {
        const items = wantedItems(problem, history);
        const head = GainQueue.sorted(problem, items, (item) => meanGains[item]);
        return { items: completeList(forecaster, history, head), stopAt: problem.target };
      },
    };
  },
};

/** Every past run counts alike, however old. An item that none has measured goes by its own chances. */
function meanGainsOf<Outcome>(forecaster: Forecaster<Outcome>): Float64Array {
  const { gains } = forecaster;
  const { problem } = gains;
  const { costs, target, instance } = problem;
  const [totals, tries] = [new Float64Array(costs.length), new Int32Array(costs.length)];
  for (const { item, gain } of pastTries(problem).flat()) {
    totals[item] += gain;
    tries[item]++;
  }
  const nothing = instance.objective.tracker();
  const estimate = problem.shortcuts.estimate && forecaster.fastest(nothing);
  return totals.map((total, item) => {
    if (tries[item] === 0) return estimate?.gain(item) ?? gains.expected(nothing, item);
    return isSearch(problem) ? target * findRate(total / target, tries[item]) : total / tries[item];
  });
}
