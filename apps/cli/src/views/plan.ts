import type { PlanReport } from '@subcover/engine';
import type { CoverageModel } from '@subcover/model';
import { chance, counted, exact, limitsText, named } from '@subcover/types/internal';
import type { Page } from '../terminal/output.js';
import { ending, stillShort } from './ending.js';
import { forecast } from './forecast.js';
import { facts, table } from './table.js';

/** A list is shown as far as one run in twenty gets, within these lengths. */
const HEAD = { least: 10, most: 40, chance: 0.05 };

/** An item's purpose names this many elements. */
const PURPOSE = 3;

export interface PlanViewOptions {
  /** Absent for a family that is not read from a file. */
  readonly model?: CoverageModel;
  /** One for each item in the list. */
  readonly costs: readonly number[];
  readonly showsAll: boolean;
}

export async function planPage(
  report: PlanReport,
  { model, costs, showsAll }: PlanViewOptions,
): Promise<Page> {
  if (report.status !== 'plan') return [ending(report), stillShort(report), report.notes];
  const items = await list(report, costs, showsAll ? report.items.length : headLength(report));
  if (report.isCover) return [[coverHeading(report)], items, coverFacts(report), report.notes];
  return [
    [heading(report), ...instruction(report, model), ...limitRule(report)],
    items,
    forecast(report, costs),
    report.round > 1 ? stillShort(report) : [],
    report.notes,
  ];
}

function coverHeading(report: PlanReport): string {
  const { items, target, round, noun } = report;
  const limits = limitsText(report);
  const these = items.length === 1 ? 'This item' : `These ${counted(items.length, 'item')}`;
  const s = items.length === 1 ? 's' : '';
  if (limits !== undefined)
    return `${these} give${s} the most value that was found within ${limits}.`;
  const verb = noun === 'element' ? `cover${s}` : `meet${s}`;
  return `${these} ${verb} ${round > 1 ? 'what is left of ' : ''}the target of ${exact(target)}.`;
}

function coverFacts({ expectedCost, expectedValue, lowerBound, target }: PlanReport): string[] {
  const cost = expectedCost.mean;
  const pairs: [string, string][] = [['Cost', exact(cost)]];
  if (expectedValue) pairs.push(['Value', `${exact(expectedValue.mean)} of ${exact(target)}`]);
  if (lowerBound === undefined) return facts(pairs);
  const verdict =
    lowerBound >= cost * (1 - 1e-12)
      ? 'so this cover is proved cheapest'
      : `so this cover is not proved cheapest: another may save ${chance(1 - lowerBound / cost).replace(/^(?=\d)/, 'up to ')}`;
  return facts([...pairs, ['Lower bound', `${exact(lowerBound)}, ${verdict}`]]);
}

function heading(report: PlanReport): string {
  const { round, rounds, value, target, spent, reachable, reach } = report;
  const limits = limitsText(report);
  const which = rounds === null ? `Step ${round}` : `Round ${round} of ${rounds}`;
  const aim = reachable
    ? `all that can be covered, ${exact(Math.min(target, reach.ceiling))} at most`
    : `a target of ${exact(target)}`;
  const goal =
    limits === undefined
      ? `towards ${aim}`
      : `for the most value, up to ${exact(target)}, within ${limits}`;
  const soFar =
    round === 1 ? '' : ` So far the value is ${exact(value)}, for ${exact(spent)} spent.`;
  return `${which}, ${goal}.${soFar}`;
}

function instruction(report: PlanReport, model: CoverageModel | undefined): string[] {
  const { items, stopAt, required, reachable } = report;
  if (items.length === 1) return ['Try this item.'];
  const again =
    new Set(items).size < items.length
      ? ['An item that is listed again is to be tried again.']
      : [];
  if (stopAt === null)
    return [`Try all of these ${counted(items.length, 'item')} at once.`, ...again];
  if (isAllTried(report) && report.exact)
    return [`Try all of these ${counted(items.length, 'item')}.`, ...again];
  const isCount =
    model &&
    !model.family &&
    [model.weights, model.demands].every((values) => values.every((value) => value === 1));
  const stop = reachable ? Math.min(stopAt, report.reach.ceiling) : stopAt;
  const goal = isCount
    ? `${counted(Math.ceil(stop), 'element')} in all ${stop <= 1 ? 'is' : 'are'} covered`
    : `the total value reaches ${exact(stop)}`;
  const first = required === 1 ? 'The first is' : `The first ${exact(required)} are`;
  const exhausted = reachable ? ', no item that is left can cover anything that is missing' : '';
  return [
    `Try these in order. Stop when ${goal}${exhausted}, or the list ends.`,
    ...(required > 0 ? [`${first} required, whatever the value.`] : []),
    ...again,
  ];
}

function limitRule({ limits }: PlanReport): string[] {
  const isLimited = limits?.some((limit) => limit !== null);
  return isLimited ? ['Start each try afresh, and end it once it has cost its limit.'] : [];
}

function isAllTried({ items, tryProbabilities }: PlanReport): boolean {
  return tryProbabilities[items.length - 1] === 1;
}

function headLength({ items, tryProbabilities }: PlanReport): number {
  const likely = tryProbabilities.filter((each) => each >= HEAD.chance).length;
  const length = Math.min(HEAD.most, Math.max(HEAD.least, likely));
  return items.length <= length + 2 ? items.length : length;
}

async function list(
  report: PlanReport,
  costs: readonly number[],
  shown: number,
): Promise<string[]> {
  const { items, tryProbabilities, trials, purposes, limits } = report;
  const isChancy = !isAllTried(report);
  const chanceAt = (at: number): string =>
    at < tryProbabilities.length
      ? chance(tryProbabilities[at])
      : trials === 0
        ? '0%'
        : `<${chance(Math.max(0.001, Math.min(1 / trials, tryProbabilities.at(-1) ?? 1)))}`;
  const purposeAt = (at: number): string =>
    at < purposes.length ? named(purposes[at].elements, PURPOSE, purposes[at].others) : '';
  const lines = await table(
    [...items.slice(0, shown).keys()],
    [
      { header: '#', cell: (at) => exact(at + 1) },
      { header: 'item', align: 'left', cell: (at) => items[at] },
      limits
        ? { header: 'limit', cell: (at) => (limits[at] === null ? 'none' : exact(limits[at])) }
        : { header: 'cost', cell: (at) => exact(costs[at]) },
      { header: 'chance of getting here', cell: (at) => (isChancy ? chanceAt(at) : '') },
      { header: 'there for', align: 'left', cell: purposeAt },
    ],
  );
  if (shown === items.length) return lines;
  const further = isChancy ? ` The chance of getting to them is ${chanceAt(shown)}.` : '';
  return [...lines, `  … and ${exact(items.length - shown)} more (--all shows them).${further}`];
}
