// r-ROUND-ADAPTIVE of Agarwal, Assadi and Khanna (SODA 2019), section 5.2.

import { InputError, type History, type Instance, type Policy } from '@subcover/types';
import { inMode } from '../batches/in-batches.js';
import { checkPolicyCall } from '../checks/options.js';
import { completeList } from '../forecast/forecast-order.js';
import { Forecaster } from '../forecast/forecast.js';
import { goalOf } from '../goal/goal-of.js';
import type { RoundOptions } from '../policies/options.js';
import { firstTrue } from '../rules/first-true.js';
import { problemOf, type Problem } from '../state/problem.js';
import { checkConstants, reduceWith, type ReduceConstants } from './reduce.js';

export interface ReducePolicyOptions extends RoundOptions, ReduceConstants {}

/**
 * The paper's r-round algorithm. It costs O(r · Q^(1/r) · log Q · log mC) times as much as the
 * best adaptive policy (Theorem 3).
 */
export function reducePolicy<Outcome>(
  instance: Instance<Outcome>,
  options: ReducePolicyOptions,
): Policy<Outcome> {
  checkPolicyCall(instance, options);
  checkConstants(options);
  if (problemOf(instance).shortcuts.estimate) {
    const why = 'it draws each item by itself, and here items share their chances.';
    throw new InputError('policy reduce', `${why} Choose tuned, score or greedy.`);
  }
  const fit = (to: Instance<Outcome>): Policy<Outcome> => rRoundAdaptive(to, options);
  return inMode(fit(instance), options, fit);
}

function rRoundAdaptive<Outcome>(
  instance: Instance<Outcome>,
  options: ReducePolicyOptions,
): Policy<Outcome> {
  const { rounds: r, random } = options;
  const forecaster = new Forecaster(instance, random, options.samples);
  return {
    name: 'reduce',
    instance,
    rounds: r,
    nextRound(history) {
      const k = history.rounds.length + 1;
      const T = reduceWith(forecaster, history, { ...options, random: random.derive(k) });
      return {
        items: completeList(forecaster, history, T),
        stopAt: threshold(forecaster.gains.problem, k, r, history),
      };
    },
  };
}

/** τ_k, or the first later threshold that is not met yet. The last one is the target itself. */
function threshold<Outcome>(
  problem: Problem<Outcome>,
  k: number,
  r: number,
  history: History<Outcome>,
): number {
  const aim = goalOf(problem).aim(history);
  const Q = aim / problem.valueUnit;
  const τ = (k: number): number => aim - Math.floor(Q ** ((r - k) / r) + 1e-9) * problem.valueUnit;
  k += firstTrue(r - k, (later) => !problem.reaches(history.seen.value, τ(k + later)));
  return k < r ? τ(k) : aim;
}
