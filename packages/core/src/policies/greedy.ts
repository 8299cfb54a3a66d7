import type { History, Instance, Policy, RandomSource } from '@subcover/types';
import { checkPolicyCall } from '../checks/options.js';
import { evidenceOf } from '../evidence/evidence-of.js';
import { byEstimate } from '../forecast/forecast-order.js';
import { Forecaster } from '../forecast/forecast.js';
import { GainQueue } from '../forecast/gain-queue.js';
import { allowedAfter } from '../goal/limits.js';
import { byJointScore } from '../runs/joint-score.js';
import { problemOf } from '../state/problem.js';

export interface GreedyOptions {
  /** Used only to estimate gains that have no closed form and no small support. */
  readonly random: RandomSource;
}

/** Fully adaptive: the item with the most expected gain per cost, with gains cut at the deficit. */
export function greedyPolicy<Outcome>(
  instance: Instance<Outcome>,
  options: GreedyOptions,
): Policy<Outcome> {
  checkPolicyCall(instance, options);
  const problem = problemOf(instance);
  const forecaster = new Forecaster(instance, options.random);
  const { gains } = forecaster;
  const everyItem = Int32Array.from(problem.costs.keys());
  // A history only grows, so its queue's old gains stay valid as bounds from item to item.
  const queues = new WeakMap<History<Outcome>, GainQueue>();

  return {
    name: 'greedy',
    instance,
    rounds: null,
    nextRound(history) {
      const { seen, tried } = history;
      const [learnt] = evidenceOf(problem).joint
        ? byJointScore(forecaster, history, problem.target)
        : problem.shortcuts.estimate
          ? byEstimate(problem, history, forecaster.estimate(history, Infinity))
          : [];
      if (learnt !== undefined) return { items: [learnt], stopAt: problem.target };

      const isAllowed = allowedAfter(problem, history);
      let queue = queues.get(history);
      if (queue === undefined) {
        queue = new GainQueue(problem, everyItem, (item) => gains.bound(seen, item));
        queues.set(history, queue);
      }
      let best = queue.peek((item) => (isAllowed(item) ? gains.expected(seen, item) : 0));
      if (best < 0) {
        // Samples miss rare outcomes, so go on with the cheapest item that may still help.
        const alike = (): number => problem.valueUnit;
        best = new GainQueue(
          problem,
          problem.usefulItems(seen, tried).filter(isAllowed),
          alike,
        ).peek(alike);
      }
      return { items: best < 0 ? [] : [best], stopAt: problem.target };
    },
  };
}
