import { needlessItems, reachOf, shortElements, type Reach } from '@subcover/analysis';
import type { Covered, ItemKind } from '@subcover/model';
import type { CommonOptions } from '../options.js';
import { Remarks, type Remarked } from '../remarks.js';
import { openRequest } from '../request/open.js';
import { partNames } from '../request/parts.js';
import type { Observed } from '../request/request.js';
import { withGoal, type Source } from '../request/setup.js';
import { kindsOf, pairsOf, weightsOf, type FragileElement } from './contents.js';
import { remarkOnLog } from './remark-on-log.js';
import { remarkOnReach } from './remark-on-reach.js';
import { logOf, type LogSummary } from './summary.js';

export interface Spread {
  readonly least: number;
  readonly most: number;
  readonly total: number;
}

export interface InspectOptions<Outcome = Covered> extends CommonOptions {
  /** What has happened so far. The report is then of what is left. */
  readonly observed?: Observed<Outcome>;
}

export interface InspectReport extends Remarked {
  readonly version: 1;
  readonly items: number;
  /** The parts of the goal. In coverage they are its elements, as they are called below. */
  readonly elements: number;
  /** What the family calls one of them: `element`, `row` and so on. */
  readonly noun?: string;
  /** Pairs of an item and an element that it may cover. */
  readonly pairs: number;
  /** How many items there are of each kind. A forbidden item counts as empty. */
  readonly kinds: Readonly<Record<ItemKind, number>>;
  readonly costs: Spread;
  readonly weights: Spread;
  readonly largestDemand: number;
  readonly maximum: number;
  readonly target: number;
  /** The chance of reaching the target by trying every item. */
  readonly successProbability: number;
  readonly reach: Reach;
  /** The elements that nothing covers. */
  readonly uncoverable: readonly string[];
  /** The elements that some items cover, but fewer than their demand. */
  readonly undersupplied: readonly string[];
  /** The least likely first. */
  readonly fragile: readonly FragileElement[];
  /** The elements that items may cover, but too few surely. */
  readonly flaky: readonly string[];
  /** Items that can all be left out together: the others surely cover whatever these may. */
  readonly needless: readonly string[];
  /** The value and the cost of what has been observed. */
  readonly value: number;
  readonly spent: number;
  /** The elements that are still short, and those of them that no item that is left can cover. */
  readonly missing: readonly string[];
  readonly lost: readonly string[];
  /** Whether plans are for the reachable target. `reach` is then of the maximum. */
  readonly reachable: boolean;
  readonly log: LogSummary | null;
}

/** What a model or an instance holds, and what can be reached. A family that tells of no parts lists none. */
export async function inspect<Outcome = Covered>(
  source: Source<Outcome>,
  options: InspectOptions<Outcome> = {},
): Promise<InspectReport> {
  const remarks = new Remarks(options.onWarning);
  const setup = await openRequest(source, options, remarks);
  const { instance, problem, goal, history } = setup;
  // The reachable target is always reached, which would say nothing of the items.
  const fixed = goal.isFixed ? setup : withGoal(setup, { reachable: false });
  const reach = reachOf(fixed.instance, fixed);
  remarkOnLog(setup, remarks);
  remarkOnReach(reach, fixed, remarks);

  const elements = weightsOf(source, problem);
  const names = partNames(source, problem) ?? [];
  const named = (some: readonly number[]): string[] => some.map((part) => names[part]);
  const { missing, lost, flaky } = shortElements(instance, history);
  return {
    version: 1,
    items: problem.costs.length,
    elements: elements.weights.length,
    noun: problem.shortcuts.parts?.noun,
    kinds: kindsOf(source, problem),
    costs: spreadOf(problem.charges),
    weights: spreadOf(elements.weights),
    largestDemand: spreadOf(elements.demands).most,
    maximum: problem.maximum,
    target: problem.target,
    reachable: !goal.isFixed,
    successProbability: reach.probability,
    reach,
    ...pairsOf(names, setup),
    flaky: named(flaky),
    needless: needlessItems(instance, history).map((item) => problem.item(item).id),
    value: history.seen.value,
    spent: history.spent,
    missing: named(missing),
    lost: named(lost),
    log: logOf(setup),
    warnings: remarks.warnings,
    notes: remarks.notes,
  };
}

function spreadOf(values: Float64Array | Int32Array): Spread {
  const spread = { least: values[0] ?? 0, most: values[0] ?? 0, total: 0 };
  for (const value of values) {
    spread.least = Math.min(spread.least, value);
    spread.most = Math.max(spread.most, value);
    spread.total += value;
  }
  return spread;
}
