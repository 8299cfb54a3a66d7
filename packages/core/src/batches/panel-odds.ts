import type { History } from '@subcover/types';
import { goalOf } from '../goal/goal-of.js';
import { Stock } from '../goal/stock.js';
import type { Meter } from '../state/meter.js';
import type { Problem } from '../state/problem.js';
import { lowerBound, type Odds } from './odds.js';
import type { Panel } from './panel.js';

/** An element that the batch has begun to cover. */
interface Cover {
  /** `words` words for each cover that it needs: the samples in which it has had that many. */
  readonly levels: Int32Array;
  /** At least the chance that it is still short. */
  miss: number;
  /** The attempts at it that are not in the batch. */
  attemptsLeft: number;
}

/** For coverage by independent items: thousands of sampled worlds, 32 at a time. */
export class PanelOdds<Outcome> implements Odds {
  private readonly stock: Stock<Outcome>;
  private readonly needs: Int32Array;
  private readonly covers = new Map<number, Cover>();
  /** By sample. */
  private readonly deficits: Float64Array;
  private finished = 0;
  /** The sum of the elements' chances of being short, which bounds the chance that any is. */
  private misses = 0;

  constructor(
    private readonly problem: Problem<Outcome>,
    history: History<Outcome>,
    private readonly meter: Meter,
    private readonly panel: Panel<Outcome>,
  ) {
    const { seen, tried } = history;
    this.stock = new Stock(problem, history);
    this.needs = panel.view.needs(seen).slice();
    const { starts, columns } = panel.view.byElement;
    this.needs.forEach((need, element) => {
      let coverers = 0;
      for (let at = starts[element]; coverers < need && at < starts[element + 1]; at++) {
        coverers += 1 - tried[columns[at]];
      }
      this.needs[element] = coverers;
      this.misses += Math.min(1, coverers);
    });
    const aim = goalOf(problem).aim(history);
    const deficit = aim - seen.value - problem.tolerance;
    this.deficits = new Float64Array(32 * panel.words).fill(deficit);
    if (!problem.reaches(problem.ceiling(seen, tried), aim)) this.misses = Infinity;
    meter.spent += this.deficits.length / 4 + 4 * this.needs.length;
  }

  get estimate(): number {
    return Math.max(this.finished / this.deficits.length, 1 - this.misses);
  }

  get bound(): number {
    const samples = this.deficits.length;
    return Math.max(lowerBound(this.finished / samples, samples), 1 - this.misses);
  }

  add(item: number): boolean {
    const { panel, stock, needs } = this;
    const { words, view } = panel;
    const { starts, columns, probabilities } = view.byItem;
    const bits = panel.bitsOf(item, stock.attemptsMade(item));
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      const element = columns[at];
      if (needs[element] === 0) continue;
      const cover = this.coverOf(element);
      // With the reachable target, an element is settled by its last attempt, whatever comes of it.
      const isSettled = --cover.attemptsLeft === 0;
      const { levels } = cover;
      for (let word = 0, from = (at - starts[item]) * words; word < words; word++) {
        let rising = isSettled ? -1 : bits[from + word];
        for (let level = word; level < levels.length && rising !== 0; level += words) {
          this.credit(word, rising & ~levels[level], view.weights[element]);
          const before = levels[level];
          levels[level] |= rising;
          if (!isSettled) rising &= before;
        }
      }
      const miss = isSettled ? 0 : needs[element] > 1 ? 1 : cover.miss * (1 - probabilities[at]);
      this.misses += miss - cover.miss;
      cover.miss = miss;
      this.meter.spent += 2 * levels.length;
    }
    stock.take(item);
    return true;
  }

  private credit(word: number, samples: number, weight: number): void {
    const { deficits } = this;
    for (; samples !== 0; samples &= samples - 1) {
      const sample = 32 * word + 31 - Math.clz32(samples & -samples);
      if ((deficits[sample] -= weight) > 0) continue;
      deficits[sample] = Infinity;
      this.finished++;
    }
  }

  private coverOf(element: number): Cover {
    let cover = this.covers.get(element);
    if (cover !== undefined) return cover;
    const { starts, columns } = this.panel.view.byElement;
    let attemptsLeft = goalOf(this.problem).isFixed ? Infinity : 0;
    for (let at = starts[element]; attemptsLeft < Infinity && at < starts[element + 1]; at++) {
      attemptsLeft += this.stock.attemptsLeft(columns[at]);
    }
    cover = {
      levels: new Int32Array(this.needs[element] * this.panel.words),
      miss: 1,
      attemptsLeft,
    };
    this.covers.set(element, cover);
    this.meter.spent += 32 * cover.levels.length;
    return cover;
  }
}
