import {
  costQuantiles,
  pairedDifference,
  summarize,
  type CostSummary,
  type Interval,
} from '@subcover/analysis';
import type { CoverageModel } from '@subcover/io/model';
import { InputError, type Mode } from '@subcover/types';
import {
  checkTrials,
  choiceOf,
  DEFAULTS,
  type Choice,
  type PolicyName,
  type RunOptions,
} from '../options.js';
import type { Reach } from '../reach/reach.js';
import { remarkOnReach } from '../reach/remark-on-reach.js';
import type { Remarked } from '../remarks.js';
import { inSession } from '../work/session.js';
import { trialCount } from './trial-count.js';

export interface CompareOptions extends RunOptions {
  /** Default: `tuned` alone. */
  readonly policies?: readonly PolicyName[];
  /** Default 1, 2, 3 and 6. */
  readonly rounds?: readonly number[];
  /** For each policy. Default 1,000, or fewer on a large instance. */
  readonly trials?: number;
  /** Whether to look for a lower bound. Default true. */
  readonly lowerBound?: boolean;
}

export interface ComparedPolicy extends Choice {
  /** `quantiles` runs from the cheapest trial to the dearest, in steps of 5%. */
  readonly cost: CostSummary & { readonly quantiles: readonly number[] };
  readonly successProbability: number;
  /** Whether the mean cost is exact, and not an estimate. */
  readonly exact: boolean;
  /** The mean cost over the lower bound, if there is one above 0. */
  readonly ratioToBound: number | null;
  /** What it saves, world by world, over the same policy with the next fewer rounds. */
  readonly saving: (Interval & { readonly overRounds: number }) | null;
}

export interface CompareReport extends Remarked {
  readonly version: 1;
  readonly status: 'compared' | 'unreachable';
  readonly target: number;
  readonly trials: number;
  readonly lowerBound: { readonly value: number; readonly method: string } | null;
  readonly results: readonly ComparedPolicy[];
  readonly maximum: number;
  readonly mode: Mode;
  /** Null in sequence mode. */
  readonly confidence: number | null;
  readonly seed: string;
  readonly reach: Reach;
}

/** What each policy costs with each number of rounds, all in the same worlds. */
export async function compare(
  model: CoverageModel,
  options: CompareOptions = {},
): Promise<CompareReport> {
  const choices = choicesOf(options);
  if (options.trials !== undefined) checkTrials('--trials', options.trials);
  return inSession(model, { ...options, rounds: undefined }, async (session) => {
    const { situation, remarks } = session;
    const { setting } = situation;
    const reach = await session.run('reach');
    remarkOnReach(reach, setting, remarks);
    const compared = reach.verdict === 'impossible' ? [] : choices;
    const { trials, played, isCertain } = trialCount(situation, options.trials, remarks);
    session.meter.expectTrials(played * compared.length);
    const runs = await Promise.all(
      compared.map(async (choice) => session.trials(await session.tune(choice), 0, played)),
    );
    const results = compared.map((choice, at): ComparedPolicy => {
      const { cost: summary, successProbability } = summarize(runs[at]);
      const cost = { ...summary, quantiles: costQuantiles(runs[at]) };
      const overRounds =
        compared[at - 1]?.policy === choice.policy ? compared[at - 1].rounds : null;
      const saving =
        overRounds === null ? null : { ...pairedDifference(runs[at - 1], runs[at]), overRounds };
      return { ...choice, cost, successProbability, exact: isCertain, ratioToBound: null, saving };
    });
    return {
      version: 1,
      status: reach.verdict === 'impossible' ? 'unreachable' : 'compared',
      target: setting.target,
      trials,
      lowerBound: null,
      results,
      maximum: setting.maximum,
      mode: setting.mode,
      confidence: setting.mode === 'batch' ? setting.confidence : null,
      seed: setting.seed,
      reach,
      warnings: remarks.warnings,
      notes: remarks.notes,
    };
  });
}

/** Each policy in the order given, with its rounds in rising order, and nothing twice. */
function choicesOf(options: CompareOptions): Choice[] {
  const { policies = [DEFAULTS.policy], rounds = DEFAULTS.comparedRounds } = options;
  if (policies.length === 0) throw new InputError('--policy', 'the list is empty. Name a policy.');
  if (rounds.length === 0) throw new InputError('--rounds', 'the list is empty. Give a number.');
  const counts = [...new Set<number>(rounds)].sort((a, b) => a - b);
  return [...new Set(policies)].flatMap((policy) => {
    const choices = counts.map((count) => choiceOf(policy, count));
    return choices[0].rounds === null ? [choices[0]] : choices;
  });
}
