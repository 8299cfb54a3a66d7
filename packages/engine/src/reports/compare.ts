import { pairedDifference, type Interval, type LowerBound } from '@subcover/analysis';
import type { Trials } from '@subcover/core';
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
import { inSession, type Session } from '../work/session.js';
import type { Bound, SolverOptions } from './bound.js';
import { NO_RUN, trialFigures, type Figures } from './figures.js';
import { trialCount, type TrialCount } from './trial-count.js';

export interface CompareOptions extends RunOptions, SolverOptions {
  /** Default: `tuned` alone. */
  readonly policies?: readonly PolicyName[];
  /** Default 1, 2, 3 and 6. */
  readonly rounds?: readonly number[];
  /** For each policy. Default 1,000, or fewer on a large instance. */
  readonly trials?: number;
  /** Whether to look for a lower bound. Default true. */
  readonly lowerBound?: boolean;
}

export interface ComparedPolicy extends Choice, Figures {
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
  readonly lowerBound: LowerBound | null;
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
    if (setting.mode === 'batch' && choices.some(({ rounds }) => rounds === null)) {
      remarks.note('A fully adaptive policy has no batches, so it is run one item at a time.');
    }
    const isPossible = reach.verdict !== 'impossible';
    const count = trialCount(situation, options.trials, remarks);
    const [bound, runs] = isPossible
      ? await runAll(session, choices, count, options)
      : [NO_BOUND, choices.map(() => ({ figures: NO_RUN }))];
    for (const note of bound.notes) remarks.note(note);
    return {
      version: 1,
      status: isPossible ? 'compared' : 'unreachable',
      target: setting.target,
      trials: count.trials,
      lowerBound: bound.best,
      results: rowsOf(choices, runs, bound.best?.value ?? 0),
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

interface Run {
  readonly figures: Figures;
  readonly trials?: Trials;
}

const NO_BOUND: Bound = { best: null, notes: [] };

async function runAll(
  session: Session,
  choices: readonly Choice[],
  count: TrialCount,
  { lowerBound = true, locateFile, executor }: CompareOptions,
): Promise<[Bound, Run[]]> {
  const simulated = choices.filter(({ policy }) => policy !== 'optimal');
  session.meter.expectTrials(count.played * simulated.length);
  // An instance that is too large for `optimal` is refused before the others take their time.
  const optimal = simulated.length < choices.length && (await session.run('optimalFigures'));
  // A function cannot be sent to a worker, which finds the solver's file by itself.
  const bound = lowerBound ? session.run('bound', executor ? {} : { locateFile }) : NO_BOUND;
  const runs = choices.map(async (choice): Promise<Run> => {
    if (optimal && choice.policy === 'optimal') return { figures: optimal };
    const trials = await session.trials(await session.tune(choice), 0, count.played);
    return { figures: trialFigures(trials, count.isCertain), trials };
  });
  return Promise.all([bound, Promise.all(runs)]);
}

function rowsOf(choices: readonly Choice[], runs: readonly Run[], bound: number): ComparedPolicy[] {
  return choices.map((choice, at) => {
    const { figures, trials } = runs[at];
    const overRounds = choices[at - 1]?.policy === choice.policy ? choices[at - 1].rounds : null;
    const before = runs[at - 1]?.trials;
    const isPaired = overRounds !== null && before !== undefined && trials !== undefined;
    return {
      ...choice,
      ...figures,
      ratioToBound: bound > 0 ? figures.cost.mean / bound : null,
      saving: isPaired ? { ...pairedDifference(before, trials), overRounds } : null,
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
