import {
  checkAmount,
  checkCount,
  type CoverageView,
  type PastRuns,
  type Random,
  InputError,
  type Distribution,
  type Instance,
  type Item,
  type Shortcuts,
  type Tracker,
} from '@subcover/types';
import { checkShape, checkSharing, placeOf } from '../checks/instance.js';
import { snapshotOf } from './snapshot.js';
import { estimateSmallestGain } from './smallest-gain.js';
import { Supports } from './supports.js';
import { toleranceOf } from './tolerance.js';

/** Costs of 0.1 and 0.2 fit a budget of 0.3, although their sum is rounded to more. */
const BUDGET_ROUNDING = 1e-13;

const problems = new WeakMap<object, unknown>();

/** The checked, indexed form of an instance. It is built once and then remembered. */
export function problemOf<Outcome>(instance: Instance<Outcome>): Problem<Outcome> {
  if (!problems.has(instance)) problems.set(instance, new Problem(instance));
  return problems.get(instance) as Problem<Outcome>;
}

/** The same, but built again if the instance has changed since. That takes a pass over its items. */
export function currentProblemOf<Outcome>(instance: Instance<Outcome>): Problem<Outcome> {
  if (problems.has(instance) && !problemOf(instance).isCurrent()) problems.delete(instance);
  return problemOf(instance);
}

/** What every algorithm asks of an instance. Whatever is dear is worked out on first use. */
export class Problem<Outcome> {
  /** What each attempt is paid for. */
  readonly charges: Float64Array;
  /** What policies plan on: the charges, but a required item is as good as paid for. */
  readonly costs: Float64Array;
  /** How often each item may be tried. */
  readonly attempts: Int32Array;
  readonly hasRetries: boolean = false;
  readonly required: readonly number[];
  /** Infinity if there is none. */
  readonly budget: number;
  /** The log that the worlds are known from, if they are. */
  readonly runs: PastRuns<Outcome> | undefined;
  /** Closed forms, exact sums, bounds and guarantees all rest on this. */
  readonly isIndependent: boolean;
  /** The smallest positive cost. */
  readonly costUnit: number;
  /** The smallest positive gain, as the function states it or as the items show it. */
  readonly valueUnit: number;
  readonly target: number;
  /** A value this close below a goal has reached it. */
  readonly tolerance: number;
  /** Whether the instance is still as it was when this was built. */
  readonly isCurrent: () => boolean;

  private readonly distributions: (Distribution<Outcome> | undefined)[];
  private readonly supports = new Supports((item) => this.distribution(item));
  private readonly needsItems: boolean;
  private knownShortcuts?: Shortcuts<Outcome>;
  private knownView?: CoverageView<Outcome> | null;
  private knownMaximum?: number;
  private indexes?: Map<string, number>;

  constructor(readonly instance: Instance<Outcome>) {
    checkShape(instance);
    this.isCurrent = snapshotOf(instance);
    const { objective, items, worlds, budget, required = [] } = instance;
    if (objective.maximum !== Infinity) checkAmount("the function's maximum", objective.maximum);
    checkAmount("the function's smallest gain", objective.smallestGain);
    this.distributions = new Array<undefined>(items.length).fill(undefined);
    this.costs = this.charges = new Float64Array(items.length);
    this.attempts = new Int32Array(items.length);
    let cheapest = Infinity;
    for (let index = 0; index < items.length; index++) {
      const { id, cost, attempts = 1 } = this.item(index);
      if (attempts !== 1) checkCount(`${placeOf(id)}, attempts`, attempts, 0);
      this.attempts[index] = Math.min(attempts, 2 ** 31 - 1);
      this.hasRetries ||= attempts > 1;
      if (!(Number.isFinite(cost) && cost >= 0)) checkAmount(`${placeOf(id)}, cost`, cost);
      if (cost > 0 && cost < cheapest) cheapest = cost;
      // A cost of -0 would make a free item's gain per cost negative.
      this.charges[index] = Math.abs(cost);
    }
    this.required = [...new Set(required)];
    if (required.length > 0) this.costs = this.charges.slice();
    for (const item of this.required) {
      const place = placeOf(this.item(item).id);
      if (this.attempts[item] === 0)
        throw new InputError(place, 'it is required, and has no attempts.');
      // A retry is not prepaid, and a policy has one cost for both.
      if (this.attempts[item] === 1) this.costs[item] = 0;
    }
    if (budget !== undefined) checkAmount('budget', budget);
    if (instance.maxItems !== undefined) checkCount('maxItems', instance.maxItems, 0);
    this.budget = (budget ?? Infinity) * (1 + BUDGET_ROUNDING);
    this.runs = worlds !== undefined && 'kind' in worlds ? worlds : undefined;
    this.isIndependent = worlds === undefined || this.runs?.kind === 'separate';
    if (this.hasRetries && this.runs?.kind === 'exhaustive') {
      const why = 'in exhaustive runs an item has one true outcome, so a retry would tell nothing.';
      throw new InputError('attempts', `${why} Allow one attempt, or take the runs as together.`);
    }
    if (instance.limits && (this.hasRetries || required.length > 0 || instance.listAll)) {
      const other = this.hasRetries ? 'attempts' : instance.listAll ? 'list-all' : 'require';
      const why = 'the plan chooses which items to try, how long and how often';
      throw new InputError('--limits', `${why}, so it does not go with --${other}. Leave out one.`);
    }
    this.needsItems = objective.needsItems === true || instance.limits !== undefined;
    this.costUnit = cheapest === Infinity ? 1 : cheapest;
    checkSharing(instance);
    this.target = instance.target ?? this.defaultTarget();
    checkAmount('target', this.target);
    this.valueUnit = objective.smallestGain || estimateSmallestGain(instance) || this.target || 1;
    this.tolerance = toleranceOf(this.target, this.valueUnit, () => this.shortcuts.view?.weights);
  }

  get shortcuts(): Shortcuts<Outcome> {
    const { objective, items } = this.instance;
    return (this.knownShortcuts ??= objective.shortcuts?.(items) ?? {});
  }

  get isTabulated(): boolean {
    return this.knownShortcuts !== undefined;
  }

  /** The family's view, unless retries meet demands: it does not tell which pairs have counted. */
  get view(): CoverageView<Outcome> | undefined {
    if (this.knownView === undefined) {
      const { view } = this.shortcuts;
      const needs = this.hasRetries ? view?.needs(this.instance.objective.tracker()) : undefined;
      this.knownView = needs?.some((need) => need > 1) ? null : (view ?? null);
    }
    return this.knownView ?? undefined;
  }

  /** The function's maximum, less what no item can add. Infinite if neither sets a bound. */
  get maximum(): number {
    const { objective } = this.instance;
    return (this.knownMaximum ??= this.ceiling(objective.tracker(), this.forbidden()));
  }

  /** 1 for each item that has no attempts: `tried` at the start of a run. */
  forbidden(): Uint8Array {
    const forbidden = new Uint8Array(this.attempts.length);
    for (let at = this.attempts.indexOf(0); at >= 0; at = this.attempts.indexOf(0, at + 1)) {
      forbidden[at] = 1;
    }
    return forbidden;
  }

  /** Whether gains are cut off at a target below the maximum. */
  get isCut(): boolean {
    return !this.reaches(this.target, this.maximum);
  }

  reaches(value: number, goal: number = this.target): boolean {
    return value >= goal - this.tolerance;
  }

  item(index: number): Item<Outcome> {
    const item = Number.isInteger(index) && index >= 0 ? this.instance.items.at(index) : undefined;
    if (item !== undefined) return item;
    throw new InputError(`item ${index}`, `give an index from 0 to ${this.costs.length - 1}.`);
  }

  indexOf(id: string): number {
    const index = this.indexesById().get(id);
    if (index !== undefined) return index;
    throw new InputError(placeOf(id), 'the instance has no such item. Check the id.');
  }

  /** Throws if two items share an id. */
  indexesById(): ReadonlyMap<string, number> {
    if (this.indexes !== undefined) return this.indexes;
    const indexes = new Map<string, number>();
    for (let index = 0; index < this.costs.length; index++) {
      const { id } = this.item(index);
      if (indexes.has(id)) throw new InputError(placeOf(id), 'two items have this id. Rename one.');
      indexes.set(id, index);
    }
    return (this.indexes = indexes);
  }

  distribution(item: number): Distribution<Outcome> {
    return (this.distributions[item] ??= this.item(item).distribution);
  }

  /** What a tracker is told of an outcome's item: nothing, unless it may come again or the function asks. */
  sourceOf(item: number): number | undefined {
    return this.attempts[item] > 1 || this.needsItems ? item : undefined;
  }

  /** Adds an outcome drawn from the item's own distribution: the model that forecasts rest on. */
  imagine(seen: Tracker<Outcome>, item: number, random: Random): void {
    seen.add(this.distribution(item).sample(random), this.sourceOf(item));
  }

  /** False only if no outcome of the item can add value after `seen`. */
  mayGain(seen: Tracker<Outcome>, item: number): boolean {
    const { shortcuts } = this;
    if (shortcuts.largestGain) return shortcuts.largestGain(seen, item) > 0;
    return (
      this.supports.of(item)?.some(({ outcome }) => seen.gain(outcome, this.sourceOf(item)) > 0) ??
      true
    );
  }

  /** Whether nothing about the untried items is left to chance. */
  isCertain(tried: ArrayLike<number>): boolean {
    const rows = this.shortcuts.view?.byItem;
    for (let item = 0; item < tried.length; item++) {
      if (tried[item] !== 0) continue;
      if (rows === undefined && this.distribution(item).support?.(1) === undefined) return false;
      for (let at = rows?.starts[item] ?? 0; rows && at < rows.starts[item + 1]; at++) {
        if (rows.probabilities[at] < 1) return false;
      }
    }
    return true;
  }

  /** The untried items that may still add value. */
  usefulItems(seen: Tracker<Outcome>, tried: ArrayLike<number>): number[] {
    const useful: number[] = [];
    for (let item = 0; item < this.costs.length; item++) {
      if (tried[item] === 0 && this.mayGain(seen, item)) useful.push(item);
    }
    return useful;
  }

  /** An upper bound on the value that trying every untried item can end with. */
  ceiling(seen: Tracker<Outcome>, tried: ArrayLike<number>): number {
    const { maximum } = this.instance.objective;
    const { shortcuts } = this;
    // Only in coverage does a retry bring nothing that a first attempt could not.
    if (shortcuts.ceiling && (shortcuts.view || !this.hasRetries)) {
      return Math.min(maximum, shortcuts.ceiling(seen, tried));
    }

    // Monotonicity bounds it by all outcomes at once, and submodularity by the best gains' sum.
    const withEveryOutcome = seen.clone();
    let withBestGains = seen.value;
    for (let item = 0; item < this.costs.length; item++) {
      if (tried[item] !== 0) continue;
      const support = this.supports.of(item);
      if (support === undefined) return maximum;
      const [attempts, source] = [this.attempts[item], this.sourceOf(item)];
      withBestGains +=
        attempts * Math.max(...support.map(({ outcome }) => seen.gain(outcome, source)));
      for (const { outcome } of support) {
        for (let made = 0; made < attempts && withEveryOutcome.gain(outcome, source) > 0; made++) {
          withEveryOutcome.add(outcome, source);
        }
      }
      if (Math.min(withBestGains, withEveryOutcome.value) >= maximum) break;
    }
    return Math.min(maximum, withBestGains, withEveryOutcome.value);
  }

  /** A lower bound on the value that trying every untried item ends with. */
  floor(seen: Tracker<Outcome>, tried: ArrayLike<number>): number {
    if (this.shortcuts.floor) return this.shortcuts.floor(seen, tried);
    const withSureItems = seen.clone();
    for (let item = 0; item < this.costs.length; item++) {
      const only = tried[item] === 0 ? this.distribution(item).support?.(1) : undefined;
      if (only !== undefined) withSureItems.add(only[0].outcome, this.sourceOf(item));
    }
    return withSureItems.value;
  }

  private defaultTarget(): number {
    if (this.maximum < Infinity) return this.maximum;
    throw new InputError(
      'target',
      "there is none, the function has no maximum, and some item's outcomes cannot be listed. " +
        'Give the instance a target, or the function a maximum.',
    );
  }
}
