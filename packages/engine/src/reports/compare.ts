import { pairedDifference, type Bounds, type Interval, type LowerBound } from '@subcover/analysis';
import { reasonOf, type Trials } from '@subcover/core';
import type { CoverageModel, Covered } from '@subcover/model';
import { checkCount } from '@subcover/types';
import { drawnTrials } from '../figures/drawn-trials.js';
import { evaluate } from '../figures/evaluate.js';
import {
  fromTrials,
  nothingTried,
  withOverruns,
  type Evaluation,
  type Figures,
} from '../figures/figures.js';
import { defaultTrials } from '../figures/trial-count.js';
import { testRunsOf, type TestRuns } from '../model/test-runs.js';
import { DEFAULTS, type RunOptions } from '../options.js';
import type { PolicyChoice } from '../policies/list.js';
import type { PolicyName } from '../policies/names.js';
import { Remarks } from '../remarks.js';
import { checkList, checkSource, checkTrials } from '../request/check.js';
import { openRequest } from '../request/open.js';
import { makerOf, specOf, type PolicySpec, type TunedSpec } from '../request/policy.js';
import { isModel, type Setup, type Source } from '../request/setup.js';
import { withScheduler, type Scheduler } from '../work/scheduler.js';
import type { SolverOptions } from '../work/tasks.js';
import { budgetCurve, type BudgetPoint } from './budget-curve.js';
import { remarkOnFigures } from './remark-on-figures.js';
import { remarkOnLog } from './remark-on-log.js';
import { remarkOnReach } from './remark-on-reach.js';
import { summaryOf, type Summary } from './summary.js';

export interface CompareOptions<Choice = PolicyName> extends RunOptions, SolverOptions {
  /** Each is one of our names, or a `PolicyMaker`. Default: `tuned`, and on a log `rate` too. */
  readonly policies?: readonly Choice[];
  /** Default 1, 2, 3 and 6. */
  readonly rounds?: readonly number[];
  /** For each policy. Default: none if every outcome can be worked out, else 1,000 or fewer. */
  readonly trials?: number;
  /** Whether to look for a lower bound. Default true. */
  readonly lowerBound?: boolean;
  /** With a budget: whether to plan for others around it too. Default true. */
  readonly budgetCurve?: boolean;
  /** Another log of the same items. Each policy is also followed on its runs. */
  readonly testOn?: CoverageModel;
}

export interface ComparedPolicy extends PolicySpec, Figures {
  /** The mean cost over the lower bound, if there is one above 0. */
  readonly ratioToBound: number | null;
  /** What it saves, world by world, over the same policy with the next fewer rounds. */
  readonly saving: (Interval & { readonly overRounds: number }) | null;
  /** With a budget: the value that it adds, in the same way. */
  readonly gain?: (Interval & { readonly overRounds: number }) | null;
  /** With `testOn`: what following it on that log's runs came to. */
  readonly tested?: Figures & { readonly runs: number };
}

export interface CompareReport extends Summary {
  readonly status: 'compared' | 'unreachable';
  /** The trials or held-out runs behind each figure that is not exact. */
  readonly trials: number;
  readonly lowerBound: LowerBound | null;
  readonly results: readonly ComparedPolicy[];
  /** With a budget: what others would buy, by the first policy with its most rounds. */
  readonly budgetCurve?: PolicySpec & { readonly points: readonly BudgetPoint[] };
}

interface Row extends Evaluation {
  readonly tested?: ComparedPolicy['tested'];
}

const NO_BOUNDS: Bounds = { best: null, all: [], notes: [] };

/** What each policy costs with each number of rounds, all in the same worlds. */
export async function compare<Outcome = Covered>(
  source: Source<Outcome>,
  options: CompareOptions<PolicyChoice<Outcome>> = {},
): Promise<CompareReport> {
  checkTrials('--trials', options.trials);
  const remarks = new Remarks(options.onWarning);
  const setup = await openRequest(
    source,
    options,
    remarks,
    options.policies ?? usualPolicies(source),
  );
  const specs = specsOf(setup, options.rounds);
  if (Reflect.get(options, 'policy') && !options.policies)
    remarks.warn('compare takes a list, `policies`, so `policy` is ignored.');
  const testRuns = options.testOn && testRunsOf(source, options.testOn, remarks);
  const reason = reasonOf({ instance: setup.instance, rounds: null }, setup.history);
  const seeksValue = setup.goal.ranksBy === 'value';
  const isPossible = seeksValue || (reason !== 'lost' && reason !== 'excluded');
  remarkOnLog(setup, remarks);
  if (setup.request.mode === 'batch' && specs.some(({ rounds }) => rounds === null)) {
    remarks.note('A fully adaptive policy has no batches, so it is run one item at a time.');
  }

  const report = await withScheduler(setup, options, async (scheduler): Promise<CompareReport> => {
    const reach = await scheduler.run('reach');
    remarkOnReach(reach, setup, remarks);
    const [bounds, rows] = isPossible
      ? await evaluateAll(scheduler, specs, testRuns, options, remarks)
      : [NO_BOUNDS, specs.map((): Row => nothingTried(false))];
    if (!seeksValue) for (const note of bounds.notes) remarks.note(note);
    if (bounds.best && setup.evidence.log)
      remarks.note("The lower bound takes the log's own frequencies for the true chances.");
    return {
      ...summaryOf(setup, reach, remarks),
      status: isPossible ? 'compared' : 'unreachable',
      trials: trialsBehind(rows, options.trials) ?? defaultTrials(setup),
      lowerBound: bounds.best,
      results: specs.map((spec, at) =>
        resultOf(spec, rows[at], specs[at - 1], rows[at - 1], bounds.best?.value ?? 0),
      ),
    };
  });
  if (report.budget === null || options.budgetCurve === false) return report;

  const at = specs.findLastIndex(({ policy }) => policy === specs[0].policy);
  const points = await budgetCurve(setup, specs[at], report.results[at], options);
  return { ...report, budgetCurve: { ...specs[at], points } };
}

async function evaluateAll<Outcome>(
  scheduler: Scheduler<Outcome>,
  specs: readonly PolicySpec[],
  testRuns: TestRuns<Outcome> | undefined,
  { lowerBound = true, locateFile, executor, trials }: CompareOptions<unknown>,
  remarks: Remarks,
): Promise<[Bounds, Row[]]> {
  // An instance that is too large for an exact policy is refused before the others take their time.
  for (const spec of specs)
    if (makerOf(scheduler.setup, spec).exactCost) await scheduler.run('round', spec);
  // A function cannot be sent to a worker, which finds the solver's file by itself.
  const bounds = lowerBound
    ? scheduler.run('lowerBounds', executor ? {} : { locateFile })
    : NO_BOUNDS;
  const tunings = specs.map((spec) => scheduler.tune(spec));
  const draw = drawnTrials(scheduler, tunings, trials);
  const evaluating = specs.map(async (spec, at) => {
    const tuning = tunings[at];
    const [tuned, evaluation] = await Promise.all([
      tuning,
      evaluate(scheduler, spec, tuning, trials, draw),
    ]);
    const tested = testRuns && (await testOn(scheduler, tuned, testRuns));
    return {
      tuned,
      row: { ...evaluation, ...(tested && { tested }) },
    };
  });
  const [found, evaluated] = await Promise.all([bounds, Promise.all(evaluating)]);
  // In the order of the rows, and not of the threads.
  for (const { tuned, row } of evaluated)
    remarkOnFigures(scheduler.setup, tuned, row, trials, remarks);
  return [found, evaluated.map(({ row }) => row)];
}

async function testOn<Outcome>(
  scheduler: Scheduler<Outcome>,
  tuned: TunedSpec,
  runs: TestRuns<Outcome>,
): Promise<ComparedPolicy['tested']> {
  const { trials, options } = await scheduler.run('testTrials', tuned, runs);
  const money = runs.costs ? scheduler.setup.problem.budget : Infinity;
  return {
    ...withOverruns(fromTrials(trials, options), money).figures,
    runs: runs.outcomes.length,
  };
}

function trialsBehind(rows: readonly Row[], asked: number | undefined): number | undefined {
  const sample = rows.find((row) => row.sample !== undefined)?.sample;
  const played = sample?.trials.costs.length;
  return sample?.options.weights ? played : (asked ?? played);
}

function resultOf(
  spec: PolicySpec,
  row: Row,
  above: PolicySpec | undefined,
  before: Row,
  bound: number,
): ComparedPolicy {
  const { figures, tested } = row;
  const overRounds = above?.policy === spec.policy ? above.rounds : null;
  const over = (interval: () => Interval): ComparedPolicy['saving'] =>
    overRounds === null ? null : { ...interval(), overRounds };
  return {
    ...spec,
    ...figures,
    ratioToBound: bound > 0 ? figures.cost.mean / bound : null,
    saving: over(() => difference(before, row, 'cost')),
    ...(figures.expectedValue && { gain: over(() => difference(row, before, 'expectedValue')) }),
    ...(tested && { tested }),
  };
}

/** World by world where both were sampled. Where one is exact, the other's error is all there is. */
function difference(first: Evaluation, second: Evaluation, of: 'cost' | 'expectedValue'): Interval {
  if (first.sample && second.sample && first.sample.trials.costs.length > 1) {
    const measured = (trials: Trials): Trials =>
      of === 'cost' ? trials : { ...trials, costs: trials.values ?? trials.costs };
    const { trials, options } = first.sample;
    return pairedDifference(measured(trials), measured(second.sample.trials), options);
  }
  const [a, b] = [
    first.figures[of] ?? first.figures.cost,
    second.figures[of] ?? second.figures.cost,
  ];
  return { mean: a.mean - b.mean, low: a.low - b.high, high: a.high - b.low };
}

/** People who have a log have the rate too, so they should see what a plan adds to it. */
function usualPolicies<Outcome>(source: Source<Outcome>): PolicyName[] {
  checkSource(source);
  const hasLog = isModel(source) ? source.log !== undefined : 'kind' in (source.worlds ?? {});
  return hasLog ? [DEFAULTS.policy, 'rate'] : [DEFAULTS.policy];
}

/** Each policy with its rounds in rising order, and nothing twice. */
function specsOf<Outcome>(
  setup: Setup<Outcome>,
  rounds: readonly number[] = DEFAULTS.comparedRounds,
): PolicySpec[] {
  checkList('--rounds', rounds, 'Give a number.');
  for (const count of rounds) checkCount('--rounds', count);
  const counts = rounds.toSorted((a, b) => a - b);
  return setup.makers.flatMap((maker) =>
    counts
      .map((count) => specOf(setup, maker, count))
      .filter((spec, at, all) => at === 0 || spec.rounds !== all[at - 1].rounds),
  );
}
