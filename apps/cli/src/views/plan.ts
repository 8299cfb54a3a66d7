import type { PlanReport } from '@subcover/engine';
import type { CoverageModel } from '@subcover/io/model';
import type { Page } from '../terminal/output.js';
import { chance, counted, exact, rough, roughLike } from './format.js';
import { facts, table } from './table.js';

/** A list is shown as far as one run in twenty gets, within these lengths. */
const HEAD = { least: 10, most: 40, chance: 0.05 };

export interface PlanViewOptions {
  readonly model: CoverageModel;
  /** One for each item in the list. */
  readonly costs: readonly number[];
  readonly showsAll: boolean;
}

export function planPage(report: PlanReport, { model, costs, showsAll }: PlanViewOptions): Page {
  if (report.status !== 'plan') return [ending(report), report.notes];
  return [
    [heading(report), ...instruction(report, model)],
    list(report, costs, showsAll ? report.items.length : headLength(report)),
    forecast(report, costs),
    report.notes,
  ];
}

function ending({ status, value, target, spent, round, rounds }: PlanReport): string[] {
  const state = `The value is ${exact(value)} of ${exact(target)}, for ${exact(spent)} spent.`;
  if (status === 'done') return [`Done: the target is reached. ${state}`];
  if (status === 'unreachable') {
    return [`The target has no chance left. ${state}`, 'To go on, lower --target or add items.'];
  }
  return [`Out of rounds: ${exact(round - 1)} observed, of ${rounds} allowed. ${state}`];
}

function heading({ round, rounds, value, target, spent }: PlanReport): string {
  const which = rounds === null ? `Step ${round}` : `Round ${round} of ${rounds}`;
  const soFar =
    round === 1 ? '' : ` So far the value is ${exact(value)}, for ${exact(spent)} spent.`;
  return `${which}, towards a target of ${exact(target)}.${soFar}`;
}

function instruction(report: PlanReport, { weights, demands }: CoverageModel): string[] {
  const { items, stopAt, required } = report;
  if (items.length === 1) return ['Try this item.'];
  if (stopAt === null) return [`Try all of these ${counted(items.length, 'item')} at once.`];
  if (isAllTried(report) && report.exact)
    return [`Try all of these ${counted(items.length, 'item')}.`];
  const isCount = [weights, demands].every((values) => values.every((value) => value === 1));
  const goal = isCount
    ? `${counted(Math.ceil(stopAt), 'element')} in all ${stopAt <= 1 ? 'is' : 'are'} covered`
    : `the total value reaches ${exact(stopAt)}`;
  const first = required === 1 ? 'The first is' : `The first ${exact(required)} are`;

  return [
    `Try these in order. Stop when ${goal}, or the list ends.`,
    ...(required > 0 ? [`${first} required, whatever the value.`] : []),
  ];
}

function isAllTried({ items, tryProbabilities }: PlanReport): boolean {
  return tryProbabilities[items.length - 1] === 1;
}

function headLength({ items, tryProbabilities }: PlanReport): number {
  const likely = tryProbabilities.filter((each) => each >= HEAD.chance).length;
  const length = Math.min(HEAD.most, Math.max(HEAD.least, likely));
  return items.length <= length + 2 ? items.length : length;
}

function list(report: PlanReport, costs: readonly number[], shown: number): string[] {
  const { items, tryProbabilities, trials } = report;
  const isChancy = !isAllTried(report);
  const chanceAt = (at: number): string =>
    at < tryProbabilities.length
      ? chance(tryProbabilities[at])
      : `<${chance(Math.max(0.001, 1 / trials))}`;
  const lines = table(
    [...items.slice(0, shown).keys()],
    [
      { header: '#', cell: (at) => exact(at + 1) },
      { header: 'item', align: 'left', cell: (at) => items[at] },
      { header: 'cost', cell: (at) => exact(costs[at]) },
      { header: 'chance of getting here', cell: (at) => (isChancy ? chanceAt(at) : '') },
    ],
  );
  if (shown === items.length) return lines;
  const further = isChancy ? ` The chance of getting to them is ${chanceAt(shown)}.` : '';
  return [...lines, `  … and ${exact(items.length - shown)} more (--all shows them).${further}`];
}

function forecast(report: PlanReport, costs: readonly number[]): string[] {
  const { round, rounds, trials, successProbability, confidence, tryProbabilities } = report;
  const { mean, low, high } = report.expectedCost;
  const now = tryProbabilities.reduce((sum, each, at) => sum + each * costs[at], 0);
  const isSplit = round !== rounds && Math.abs(now - mean) > 1e-9 * mean;
  const figure = roughLike([mean, low, high]);
  const span = isSplit ? ' from here to the end' : '';
  const cost = report.exact
    ? `${exact(Number.isInteger(mean) ? mean : Number(mean.toPrecision(8)))}${span} (exact)`
    : `${figure(mean)}${span} (95% interval ${figure(low)} to ${figure(high)})`;
  const costNow = tryProbabilities.at(-1) === 1 ? exact(now) : `about ${rough(now)}`;
  const basis = report.exact ? '' : ` of ${counted(trials, 'simulated run')}`;
  const asked = confidence === null ? '' : ` (${chance(confidence)} asked for)`;
  return facts([
    ['Expected cost', cost],
    ...(isSplit ? [[rounds === null ? 'This step' : 'This round', costNow] as const] : []),
    ['Target reached', `${chance(successProbability)}${basis}${asked}`],
  ]);
}
