import {
  checkAmount,
  InputError,
  type Distribution,
  type Instance,
  type Item,
  type Shortcuts,
  type Tracker,
} from '@subcover/types';
import { estimateSmallestGain } from './smallest-gain.js';
import { Supports } from './supports.js';

/** A value this close below a goal, as a share of the target, has reached it. */
const RELATIVE_TOLERANCE = 1e-9;

const problems = new WeakMap<object, unknown>();

/** The checked, indexed form of an instance. It is built once and then remembered. */
export function problemOf<Outcome>(instance: Instance<Outcome>): Problem<Outcome> {
  if (!problems.has(instance)) problems.set(instance, new Problem(instance));
  return problems.get(instance) as Problem<Outcome>;
}

/** What every algorithm asks of an instance. Whatever is dear is worked out on first use. */
export class Problem<Outcome> {
  readonly costs: Float64Array;
  /** The smallest positive cost. */
  readonly costUnit: number;
  /** The smallest positive gain, as the function states it or as the items show it. */
  readonly valueUnit: number;
  readonly target: number;
  /** A billionth of the target, and never more than half of the smallest gain. */
  readonly tolerance: number;

  private readonly distributions: (Distribution<Outcome> | undefined)[];
  private readonly supports = new Supports((item) => this.distribution(item));
  private knownShortcuts?: Shortcuts<Outcome>;
  private knownMaximum?: number;
  private indexes?: Map<string, number>;

  constructor(readonly instance: Instance<Outcome>) {
    const { objective, items } = instance;
    if (objective.maximum !== Infinity) checkAmount("the function's maximum", objective.maximum);
    checkAmount("the function's smallest gain", objective.smallestGain);
    this.distributions = new Array<undefined>(items.length).fill(undefined);
    this.costs = new Float64Array(items.length);
    let cheapest = Infinity;
    for (let index = 0; index < items.length; index++) {
      const { id, cost } = this.item(index);
      if (!(Number.isFinite(cost) && cost >= 0)) checkAmount(`${placeOf(id)}, cost`, cost);
      if (cost > 0 && cost < cheapest) cheapest = cost;
      // A cost of -0 would make a free item's gain per cost negative.
      this.costs[index] = Math.abs(cost);
    }
    this.costUnit = cheapest === Infinity ? 1 : cheapest;
    this.target = instance.target ?? this.defaultTarget();
    checkAmount('target', this.target);
    this.valueUnit = objective.smallestGain || estimateSmallestGain(instance) || this.target || 1;
    this.tolerance = Math.min(RELATIVE_TOLERANCE * this.target, this.valueUnit / 2);
  }

  get shortcuts(): Shortcuts<Outcome> {
    const { objective, items } = this.instance;
    return (this.knownShortcuts ??= objective.shortcuts?.(items) ?? {});
  }

  /** The function's maximum, less what no item can add. Infinite if neither sets a bound. */
  get maximum(): number {
    const { objective } = this.instance;
    return (this.knownMaximum ??= this.ceiling(
      objective.tracker(),
      new Uint8Array(this.costs.length),
    ));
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

  /** False only if no outcome of the item can add value after `seen`. */
  mayGain(seen: Tracker<Outcome>, item: number): boolean {
    const { shortcuts } = this;
    if (shortcuts.largestGain) return shortcuts.largestGain(seen, item) > 0;
    return this.supports.of(item)?.some(({ outcome }) => seen.gain(outcome) > 0) ?? true;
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
    if (this.shortcuts.ceiling) return Math.min(maximum, this.shortcuts.ceiling(seen, tried));

    // Monotonicity bounds it by all outcomes at once, and submodularity by the best gains' sum.
    const withEveryOutcome = seen.clone();
    let withBestGains = seen.value;
    for (let item = 0; item < this.costs.length; item++) {
      if (tried[item] !== 0) continue;
      const support = this.supports.of(item);
      if (support === undefined) return maximum;
      withBestGains += Math.max(...support.map(({ outcome }) => seen.gain(outcome)));
      for (const { outcome } of support) {
        if (withEveryOutcome.gain(outcome) > 0) withEveryOutcome.add(outcome);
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
      if (only !== undefined) withSureItems.add(only[0].outcome);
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

export function placeOf(id: string): string {
  return `item ${JSON.stringify(id)}`;
}
