import { Stock } from '@subcover/core';
import { waitingItems } from '@subcover/core/internal';
import type { Draft, History } from '@subcover/types';
import type { Planner } from '../planner.js';
import { draftOf } from './draft-of.js';
import { DraftSet, type Rows } from './draft-set.js';

/** A set seldom wants more attempts at one item than this. A list's tail has the rest. */
const MOST_COPIES = 4;

/** What one round of any family may choose from. Required items are in every set, and have no rows. */
export class DraftRound<Outcome> implements Rows {
  readonly items: number[] = [];
  readonly costs: Float64Array;
  readonly valueUnit: number;
  readonly aim: number;
  readonly required: readonly number[];

  constructor(
    readonly planner: Planner<Outcome>,
    readonly history: History<Outcome>,
  ) {
    const { problem, goal, forecaster, meter } = planner;
    const { seen, tried } = history;
    const stock = new Stock(problem, history);
    this.valueUnit = problem.valueUnit;
    this.aim = goal.aim(history);
    this.required = waitingItems(problem, history);
    for (const item of this.required) stock.take(item);

    // A family's own draft looks past the target, so an item that offers more is in effect dearer.
    const isUncut = problem.isCut && problem.shortcuts.draft !== undefined;
    const costs: number[] = [];
    for (let item = 0; item < tried.length; item++) {
      if (!stock.allows(item) || !problem.mayGain(seen, item)) continue;
      const share = isUncut && !planner.seeksValue ? forecaster.gains.shareWithin(seen, item) : 1;
      for (let copy = Math.min(MOST_COPIES, stock.attemptsLeft(item)); copy > 0; copy--) {
        this.items.push(item);
        costs.push(Math.fround(problem.costs[item] / problem.costUnit / (share || 1)));
      }
    }
    this.costs = Float64Array.from(costs);
    meter.spent += (isUncut ? 2 : 1) * meter.size;
  }

  /** An empty set. `worth` is as a draft takes it. */
  set(worth?: Float64Array): DraftSet {
    return this.setOn(draftOf(this.planner, this.history, worth));
  }

  setOn(draft: Draft): DraftSet {
    const { meter } = this.planner;
    for (const item of this.required) draft.add(item);
    meter.spent += this.required.length * (draft.steps ?? 0);
    return new DraftSet(this, draft, meter);
  }

  /** The value that these rows are expected to bring the run to. */
  valueWith(rows: readonly number[]): number {
    const set = this.set();
    for (const row of rows) set.flip(row);
    return this.aim - set.penalty * this.valueUnit;
  }
}
