import type { CoverageModel } from '@subcover/io/model';
import { InputError, type Mode, type Status } from '@subcover/types';
import { checkTrials, choiceOf, type Choice, type PolicyOptions } from '../options.js';
import type { Reach } from '../reach/reach.js';
import { remarkOnReach } from '../reach/remark-on-reach.js';
import type { Remarked } from '../remarks.js';
import type { Situation } from '../setting/situation.js';
import { quoted } from '../wording.js';
import { inSession } from '../work/session.js';
import { nextRound, noRound, type NextRound } from './next-round.js';

export interface PlanOptions extends PolicyOptions {
  /** The trials behind the forecast. Default 1,000, or fewer on a large instance. */
  readonly trials?: number;
}

export interface PlanReport extends Choice, NextRound, Remarked {
  readonly version: 1;
  readonly status: Status;
  readonly mode: Mode;
  /** The number of the next round, from 1. */
  readonly round: number;
  readonly target: number;
  readonly value: number;
  readonly spent: number;
  readonly maximum: number;
  /** Null in sequence mode. */
  readonly confidence: number | null;
  readonly seed: string;
  readonly reach: Reach;
}

/** What to try next, in what order, when to stop, and what it will cost. */
export async function plan(model: CoverageModel, options: PlanOptions = {}): Promise<PlanReport> {
  const choice = choiceOf(options.policy, options.rounds);
  if (options.trials !== undefined) checkTrials('--trials', options.trials);
  if (choice.rounds === null && options.mode === 'batch') {
    const fix = 'Choose tuned, score or reduce.';
    throw new InputError(
      '--mode',
      `${choice.policy} tries one item at a time, not batches. ${fix}`,
    );
  }
  return inSession(model, options, async (session) => {
    const { situation, remarks } = session;
    const { setting, history } = situation;
    const reach = await session.run('reach');
    const status = settledStatus(situation, choice, reach);
    if (status === 'plan' || status === 'unreachable') remarkOnReach(reach, setting, remarks);
    const next =
      status === 'plan' ? await nextRound(session, model, choice, options.trials) : noRound(status);
    const skipped = setting.required.filter((item) => status !== 'plan' && !history.tried[item]);
    if (skipped.length > 0) {
      const ids = quoted(skipped.map((item) => model.itemIds[item]));
      remarks.warn(`There is no round left to hold what --require names: ${ids}.`);
    }
    return {
      version: 1,
      status,
      policy: choice.policy,
      mode: setting.mode,
      round: history.rounds.length + 1,
      rounds: choice.rounds,
      target: setting.target,
      value: history.seen.value,
      spent: history.spent,
      ...next,
      maximum: setting.maximum,
      confidence: setting.mode === 'batch' ? setting.confidence : null,
      seed: setting.seed,
      reach,
      warnings: remarks.warnings,
      notes: remarks.notes,
    };
  });
}

function settledStatus({ problem, history }: Situation, { rounds }: Choice, reach: Reach): Status {
  if (problem.reaches(history.seen.value)) return 'done';
  if (reach.verdict === 'impossible') return 'unreachable';
  return history.rounds.length >= (rounds ?? Infinity) ? 'out-of-rounds' : 'plan';
}
