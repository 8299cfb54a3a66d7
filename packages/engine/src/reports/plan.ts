import { shortElements } from '@subcover/analysis';
import { hasSucceeded, reasonOf, statusFor, waitingItems, type Reason } from '@subcover/core';
import { InputError, type Status } from '@subcover/types';
import { evaluate } from '../figures/evaluate.js';
import { nothingTried } from '../figures/figures.js';
import type { PolicyOptions } from '../options.js';
import { Remarks } from '../remarks.js';
import { checkedPolicy, checkTrials } from '../request/check.js';
import { openRequest } from '../request/open.js';
import type { PolicySpec } from '../request/policy.js';
import type { Covered } from '../request/request.js';
import { isModel, type Setup, type Source } from '../request/setup.js';
import { quoteSome } from '@subcover/types/internal';
import { withScheduler } from '../work/scheduler.js';
import {
  coverBoundOf,
  nextRoundOf,
  NO_ROUND,
  warnOfDepartures,
  type NextRound,
} from './next-round.js';
import { remarkOnFigures, remarkOnLog } from './remark-on-figures.js';
import { remarkOnReach } from './remark-on-reach.js';
import { summaryOf, type Summary } from './summary.js';

export interface PlanOptions<Outcome = Covered> extends PolicyOptions<Outcome> {
  /** The trials behind the forecast. Default: none if every outcome can be worked out, else 1,000 or fewer. */
  readonly trials?: number;
}

/** Where a run stands. */
interface Standing {
  readonly status: Status;
  /** Why there is no plan, or null if there is one. */
  readonly reason: Reason | null;
  /** The number of the next round, from 1. */
  readonly round: number;
  readonly value: number;
  readonly spent: number;
  /** For a model: the elements that are still short, and those of them that no item that is left can cover. */
  readonly missing?: readonly string[];
  readonly lost?: readonly string[];
}

export interface PlanReport extends PolicySpec, Standing, NextRound, Summary {
  /** With sure items: no cover costs less from here. */
  readonly lowerBound?: number;
  /** For `tuned`: the candidates that the effort did not pay for. */
  readonly skipped?: readonly string[];
}

/** What to try next, in what order, when to stop, and what it will cost. */
export async function plan<Outcome = Covered>(
  source: Source<Outcome>,
  options: PlanOptions<Outcome> = {},
): Promise<PlanReport> {
  const spec = checkedPlan(options);
  const remarks = new Remarks(options.onWarning);
  const setup = await openRequest(source, options, remarks);
  const elementIds = isModel(source) ? source.elementIds : undefined;
  const standing = standingOf(setup, spec, elementIds);
  remarkOnLog(setup, remarks);

  return withScheduler(setup, options, async (scheduler) => {
    const reach = await scheduler.run('reach');
    const reportOf = (next: NextRound): PlanReport => ({
      ...summaryOf(setup, reach, remarks),
      ...spec,
      ...standing,
      ...next,
    });
    if (standing.status === 'plan' || standing.status === 'unreachable')
      remarkOnReach(reach, setup, remarks);
    if (standing.status !== 'plan') return reportOf(noRound(setup, remarks));

    const onceTuned = scheduler.tune(spec);
    const [tuned, round, evaluation] = await Promise.all([
      onceTuned,
      onceTuned.then((tuned) => scheduler.run('round', tuned)),
      evaluate(scheduler, spec, onceTuned, options.trials),
    ]);
    const lowerBound = await coverBoundOf(scheduler, tuned);
    await warnOfDepartures(scheduler, tuned, remarks);
    remarkOnFigures(setup, tuned, evaluation, options.trials, remarks);
    const report = reportOf(nextRoundOf(setup, round, evaluation, elementIds));
    // A policy that has searched further than the rules of a run do may know that no chance is left.
    if (round.items.length === 0)
      return { ...report, status: 'unreachable', reason: 'excluded', stopAt: null };
    const skipped = tuned.tuning?.skipped;
    return {
      ...report,
      ...(lowerBound !== undefined && { lowerBound }),
      ...(skipped && { skipped }),
    };
  });
}

function checkedPlan<Outcome>({ policy, rounds, trials, mode }: PlanOptions<Outcome>): PolicySpec {
  const spec = checkedPolicy(policy, rounds);
  checkTrials('--trials', trials);
  if (spec.rounds !== null || mode !== 'batch') return spec;
  throw new InputError(
    '--mode',
    `${spec.policy} tries one item at a time, not batches. Choose tuned, score or reduce.`,
  );
}

function standingOf<Outcome>(
  { instance, history }: Setup<Outcome>,
  { rounds }: PolicySpec,
  elementIds: readonly string[] | undefined,
): Standing {
  const reason = reasonOf({ instance, rounds }, history);
  const { missing, lost } = shortElements(instance, history);
  return {
    status: statusFor(instance, reason),
    reason,
    round: history.rounds.length + 1,
    value: history.seen.value,
    spent: history.spent,
    ...(elementIds && {
      missing: missing.map((at) => elementIds[at]),
      lost: lost.map((at) => elementIds[at]),
    }),
  };
}

function noRound<Outcome>(setup: Setup<Outcome>, remarks: Remarks): NextRound {
  const { problem, history } = setup;
  const { seen, tried } = history;
  const skipped = waitingItems(problem, history).map((item) => problem.item(item).id);
  if (skipped.length > 0)
    remarks.warn(`There is no round left to hold what --require names: ${quoteSome(skipped)}.`);
  const value = problem.budget < Infinity ? Math.min(seen.value, problem.target) : undefined;
  return nextRoundOf(
    setup,
    NO_ROUND,
    nothingTried(hasSucceeded(problem, seen, tried), value),
    undefined,
  );
}
