import { historyOf, problemOf, Simulator, type Problem } from '@subcover/core';
import { goalOf, memoized } from '@subcover/core/internal';
import type { History, Instance, Policy, Round } from '@subcover/types';
import { sizeOf } from '../../request/setup.js';
import type { PolicyContext, PolicyMaker } from '../maker.js';
import { bestSet } from './best-set.js';
import { relaxed, unrelaxed, type Relaxation } from './relaxed.js';

/** The surcharges to try, in mean costs of an item. */
const SURCHARGES = [0.1, 0.3, 1, 3, 10];

/** Candidates are planned with this share of the effort. */
const SHARE = 0.1;

/** Each has as many trials as keep their number times the instance's size within `size`. */
const TRIALS = { least: 10, most: 100, size: 2e6 };

interface Rationing extends Relaxation {
  /** For sure items: the whole plan. */
  readonly set?: readonly number[];
  readonly tuning?: unknown;
}

/**
 * Any policy, made to plan within a limit on the number of items. A place has a price at which the
 * policy's own plan just fits, and trials find it.
 */
export const rationed = memoized(<Outcome>(maker: PolicyMaker<Outcome>): PolicyMaker<Outcome> => {
  const instances = new WeakMap<Instance<Outcome>, Map<string, Instance<Outcome>>>();
  const inputs = (
    instance: Instance<Outcome>,
    context: PolicyContext<Outcome>,
    how: Rationing,
  ): [Instance<Outcome>, PolicyContext<Outcome>] => {
    const known = instances.get(instance) ?? new Map<string, Instance<Outcome>>();
    const key = `${how.surcharge} ${how.isCapped}`;
    const loose = known.get(key) ?? relaxed(instance, how);
    instances.set(instance, known.set(key, loose));
    return [
      loose,
      { ...context, history: historyOf(loose, context.history.rounds), tuning: how.tuning },
    ];
  };
  const policyFor = (
    instance: Instance<Outcome>,
    context: PolicyContext<Outcome>,
    how: Rationing,
  ): Policy<Outcome> =>
    unrelaxed(instance, maker.create(...inputs(instance, context, how)), how, context);

  const choose = (instance: Instance<Outcome>, context: PolicyContext<Outcome>): Rationing => {
    const problem = problemOf(instance);
    const start = historyOf(instance);
    const isSure = problem.isCertain(start.tried);
    if (isSure && maker.tune && problem.view === undefined) {
      // The search among sure items of any family keeps to the limit by itself.
      const { items } = maker.create(instance, { ...context, tuning: undefined }).nextRound(start);
      return { ...relaxationsOf(problem)[0], set: [...items] };
    }
    const trials = isSure
      ? 1
      : Math.max(TRIALS.least, Math.min(TRIALS.most, Math.floor(TRIALS.size / sizeOf(problem))));
    const hasty = {
      ...context,
      effort: SHARE * context.effort,
      baselineEffort: SHARE * context.effort,
    };
    const judged = relaxationsOf(problem).map((how) => {
      const simulator = new Simulator(policyFor(instance, hasty, how), {
        worlds: context.random.derive('tuning'),
      });
      const runs = Array.from({ length: trials }, (_, trial) => simulator.play(trial));
      return {
        how,
        run: runs[0],
        loss: runs.reduce((sum, run) => sum + goalOf(problem).loss(run), 0),
      };
    });
    const { how, run } = judged.reduce((best, each) => (each.loss < best.loss ? each : best));
    return isSure && maker.tune ? { ...how, set: bestSet(problem, start, run) } : how;
  };

  return {
    name: maker.name,
    makesBatches: maker.makesBatches,
    caveat: maker.caveat?.bind(maker),

    create(instance, context) {
      const how = (context.tuning as Rationing | undefined) ?? choose(instance, context);
      if (how.set === undefined) return policyFor(instance, context, how);
      const opening = {
        items: how.set,
        stopAt: context.mode === 'batch' ? null : problemOf(instance).target,
      };
      // Later rounds are needed only if a sure item has failed after all.
      let later: Policy<Outcome> | undefined;
      const nextRound = (history: History<Outcome>): Round =>
        history.rounds.length === 0
          ? opening
          : (later ??= policyFor(instance, context, how)).nextRound(history);
      return { name: maker.name, instance, rounds: context.rounds, nextRound };
    },
    async tune(instance, context, share) {
      const how = choose(instance, context);
      const tuned = how.set
        ? undefined
        : await maker.tune?.(...inputs(instance, context, how), (job) => share([how, job]));
      return { skipped: tuned?.skipped, tuning: { ...how, tuning: tuned?.tuning } };
    },
    work(instance, context, task) {
      const [how, job] = task as [Rationing, unknown];
      return maker.work?.(...inputs(instance, context, how), job);
    },
  };
});

function relaxationsOf<Outcome>(problem: Problem<Outcome>): Relaxation[] {
  const { charges, costUnit, instance } = problem;
  const total = charges.reduce((sum, cost) => sum + cost, costUnit);
  // At this price no saving makes up for a place, so costs only break ties.
  const byCount = { surcharge: total, isCapped: true };
  const isCapped = instance.budget !== undefined;
  if (goalOf(problem).isOpenEnded && !isCapped) return [byCount];
  const multiples = charges.every((cost) => cost === charges[0]) ? [0] : [0, ...SURCHARGES];
  return [
    ...multiples.map((times) => ({ surcharge: (times * total) / charges.length, isCapped })),
    byCount,
  ];
}
