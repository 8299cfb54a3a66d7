import { missingParts } from '@subcover/analysis/internal';
import { reasonOf, type Reason } from '@subcover/core';
import { statusFor, waitingItems } from '@subcover/core/internal';
import type { Covered } from '@subcover/model';
import type { Status } from '@subcover/types';
import { quoteSome } from '@subcover/types/internal';
import { evaluate } from '../figures/evaluate.js';
import { nothingTried } from '../figures/figures.js';
import { DEFAULTS, type PolicyOptions } from '../options.js';
import type { PolicyChoice } from '../policies/list.js';
import type { PolicyName } from '../policies/names.js';
import { Remarks } from '../remarks.js';
import { checkTrials } from '../request/check.js';
import { openRequest } from '../request/open.js';
import { partNames } from '../request/parts.js';
import { checkMode, soleSpec, type PolicySpec } from '../request/policy.js';
import { type Setup, type Source } from '../request/setup.js';
import { withScheduler } from '../work/scheduler.js';
import { adviceFor, type Advice } from './advice.js';
import {
  coverBoundOf,
  nextRoundOf,
  NO_ROUND,
  warnOfDepartures,
  type NextRound,
} from './next-round.js';
import { remarkOnFigures } from './remark-on-figures.js';
import { remarkOnLog } from './remark-on-log.js';
import { remarkOnReach } from './remark-on-reach.js';
import { summaryOf, type Summary } from './summary.js';

export interface PlanOptions<Outcome = Covered, Choice = PolicyName> extends PolicyOptions<
  Outcome,
  Choice
> {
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
  /** What the parts of the goal are called, if the family tells of any: `element`, `row` and so on. */
  readonly noun?: string;
  /** The parts that are still short, and those of them that the items that are left cannot make good. */
  readonly missing?: readonly string[];
  readonly lost?: readonly string[];
}

export interface PlanReport extends PolicySpec, Standing, NextRound, Summary {
  /** With sure items: no cover costs less from here. */
  readonly lowerBound?: number;
  /** Changes of the options that would let the run go on, or go better. The likeliest is first. */
  readonly advice: readonly Advice[];
  /** Present if no policy with these rounds costs less and keeps every chance of success. */
  readonly isOptimal?: boolean;
  /** For `tuned`: the candidates that the effort did not pay for. */
  readonly skipped?: readonly string[];
}

/** What to try next, in what order, when to stop, and what it will cost. */
export async function plan<Outcome = Covered>(
  source: Source<Outcome>,
  options: PlanOptions<Outcome, PolicyChoice<Outcome>> = {},
): Promise<PlanReport> {
  checkTrials('--trials', options.trials);
  const remarks = new Remarks(options.onWarning);
  const setup = await openRequest(source, options, remarks, [options.policy ?? DEFAULTS.policy]);
  const spec = soleSpec(setup, options.rounds);
  checkMode(spec, options.mode);
  const names = partNames(source, setup.problem);
  const standing = standingOf(setup, spec, names);
  remarkOnLog(setup, remarks);

  return withScheduler(setup, options, async (scheduler) => {
    const reach = await scheduler.run('reach');
    const reportOf = (next: NextRound, ending?: Partial<Standing>): PlanReport => {
      const report = {
        ...summaryOf(setup, reach, remarks),
        ...spec,
        ...standing,
        ...next,
        ...ending,
      };
      return { ...report, advice: adviceFor(setup, report) };
    };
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
    const next = nextRoundOf(setup, round, evaluation, names);
    // A policy that has searched further than the rules of a run do may know that no chance is left.
    if (round.items.length === 0)
      return reportOf({ ...next, stopAt: null }, { status: 'unreachable', reason: 'excluded' });
    const { skipped, isOptimal } = tuned;
    return {
      ...reportOf(next),
      ...(lowerBound !== undefined && { lowerBound }),
      ...(skipped && { skipped }),
      ...(isOptimal && { isOptimal }),
    };
  });
}

function standingOf<Outcome>(
  { instance, problem, history }: Setup<Outcome>,
  { rounds }: PolicySpec,
  names: readonly string[] | undefined,
): Standing {
  const reason = reasonOf({ instance, rounds }, history);
  const { missing, lost } = missingParts(instance, history);
  return {
    status: statusFor(instance, reason),
    reason,
    round: history.rounds.length + 1,
    value: history.seen.value,
    spent: history.spent,
    ...(names && {
      noun: problem.shortcuts.parts?.noun,
      missing: missing.map((at) => names[at]),
      lost: lost.map((at) => names[at]),
    }),
  };
}

function noRound<Outcome>(setup: Setup<Outcome>, remarks: Remarks): NextRound {
  const { problem, goal, history } = setup;
  const { seen, tried } = history;
  const skipped = waitingItems(problem, history).map((item) => problem.item(item).id);
  if (skipped.length > 0)
    remarks.warn(`There is no round left to hold what --require names: ${quoteSome(skipped)}.`);
  const value = goal.ranksBy === 'value' ? Math.min(seen.value, problem.target) : undefined;
  return nextRoundOf(setup, NO_ROUND, nothingTried(goal.isMet(seen, tried), value), undefined);
}
