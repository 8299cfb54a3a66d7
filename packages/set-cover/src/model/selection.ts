import type { Meter } from './problem.js';
import type { Subproblem } from './subproblem.js';

/**
 * A changing set of items. Each element has a penalty for each unmet need, and each item's score
 * is kept up to date: the penalty that adding it would lift, or that removing it would bring.
 */
export class Selection {
  readonly chosen: Uint8Array;
  readonly scores: Float64Array;
  /** Each element's need less its chosen items; negative when it has more than enough. */
  readonly open: Int32Array;
  /** The elements with an unmet need are the first `shortCount`, in no order. */
  readonly short: Int32Array;
  shortCount: number;
  cost = 0;
  /** The weight still to gain; 0 or less for a cover. */
  deficit: number;
  /** Told of each chosen item whose score another item's arrival has lowered. */
  onRelief: (item: number) => void = () => {};
  private readonly shortPlaces: Int32Array;
  /** The XOR of each element's chosen items, which names the item when there is only one. */
  private readonly owners: Int32Array;
  private readonly affected: Int32Array;

  constructor(
    private readonly problem: Subproblem,
    readonly penalties: Float64Array,
    private readonly meter: Meter,
  ) {
    const { costs, needs } = problem;
    this.chosen = new Uint8Array(costs.length);
    this.scores = new Float64Array(costs.length);
    this.open = needs.slice();
    this.short = needs.map((_, element) => element);
    this.shortPlaces = this.short.slice();
    this.shortCount = needs.length;
    this.owners = new Int32Array(needs.length);
    this.affected = new Int32Array(needs.length);
    this.deficit = problem.deficit;
    penalties.forEach((penalty, element) => this.rescoreAll(element, penalty));
  }

  add(item: number): void {
    const { open, owners, penalties, scores, affected } = this;
    const { costs, weights } = this.problem;
    const score = scores[item];
    for (let at = this.recount(item, -1) - 1; at >= 0; at--) {
      const element = affected[at];
      if (open[element] < 0) {
        this.rescoreChosen(element, owners[element] ^ item, -penalties[element]);
        continue;
      }
      this.deficit -= weights[element];
      if (open[element] > 0) continue;
      this.rescoreUnchosen(element, -penalties[element]);
      const last = this.short[--this.shortCount];
      this.short[(this.shortPlaces[last] = this.shortPlaces[element])] = last;
    }
    scores[item] = score;
    this.chosen[item] = 1;
    this.cost += costs[item];
  }

  remove(item: number): void {
    const { open, owners, penalties, scores, affected } = this;
    const { costs, weights } = this.problem;
    const score = scores[item];
    this.chosen[item] = 0;
    for (let at = this.recount(item, 1) - 1; at >= 0; at--) {
      const element = affected[at];
      if (open[element] === 0) {
        this.rescoreChosen(element, owners[element], penalties[element]);
        continue;
      }
      this.deficit += weights[element];
      if (open[element] > 1) continue;
      this.rescoreUnchosen(element, penalties[element]);
      this.short[(this.shortPlaces[element] = this.shortCount++)] = element;
    }
    scores[item] = score;
    this.cost -= costs[item];
  }

  /** Raises the penalty of an element that has an unmet need. */
  penalise(element: number, amount: number): void {
    this.penalties[element] += amount;
    this.rescoreAll(element, amount);
  }

  /**
   * Changes what is open of the item's elements. Lists in `affected` those that have nothing to
   * spare without it, and returns their number. A branch here would be mispredicted too often.
   */
  private recount(item: number, change: 1 | -1): number {
    const { open, owners, affected } = this;
    const { starts, columns } = this.problem.byItem;
    const end = starts[item + 1];
    const least = Math.min(0, change);
    let count = 0;
    for (let at = starts[item]; at < end; at++) {
      const element = columns[at];
      owners[element] ^= item;
      affected[count] = element;
      count += ~((open[element] += change) - least) >>> 31;
    }
    this.meter.spent += 20 + 2 * (end - starts[item]) + 6 * count;
    return count;
  }

  private rescoreAll(element: number, change: number): void {
    this.rescoreUnchosen(element, change);
    if (this.open[element] < this.problem.needs[element])
      this.rescoreChosen(element, this.owners[element], change);
  }

  private rescoreUnchosen(element: number, change: number): void {
    const { chosen, scores } = this;
    const { starts, columns } = this.problem.byElement;
    const end = starts[element + 1];
    if (this.problem.needs[element] === 1) {
      for (let at = starts[element]; at < end; at++) scores[columns[at]] += change;
    } else {
      for (let at = starts[element]; at < end; at++) {
        if (!chosen[columns[at]]) scores[columns[at]] += change;
      }
    }
    this.meter.spent += 8 + end - starts[element];
  }

  private rescoreChosen(element: number, owner: number, change: number): void {
    const { chosen, scores } = this;
    if (this.problem.needs[element] === 1) {
      scores[owner] += change;
      if (change < 0) this.onRelief(owner);
      return;
    }
    const { starts, columns } = this.problem.byElement;
    for (let at = starts[element]; at < starts[element + 1]; at++) {
      if (!chosen[columns[at]]) continue;
      scores[columns[at]] += change;
      if (change < 0) this.onRelief(columns[at]);
    }
    this.meter.spent += starts[element + 1] - starts[element];
  }
}
