import type { Shortcuts, SubmodularFunction, Tracker } from '@subcover/types';
import { levelParts } from './level-parts.js';
import { marginalsOf, type Marginals } from './marginals.js';
import { checkVector, type Vector } from './vector.js';

/** Levels that agree to this many digits differ only by the order in which they were summed. */
const KEY_DIGITS = 13;

/** A function whose value is the weighted sum of a level for each element, starting from 0. */
export interface Separable {
  readonly weights: Float64Array;
  readonly maximum: number;
  /** An element's level once it has been brought this amount. */
  raise(level: number, amount: number, element: number): number;
  forecastFor?(marginals: Marginals): Shortcuts<Vector>['forecast'];
}

export function separable(rule: Separable): SubmodularFunction<Vector> {
  const count = rule.weights.length;
  return {
    maximum: rule.maximum,
    // Any amount may come, so only the items can tell.
    smallestGain: 0,
    tracker: () => new LevelTracker(rule, new Float64Array(count), 0),
    shortcuts(items) {
      const marginals = marginalsOf(items, count);
      if (marginals === undefined) return undefined;
      return { ...separableShortcuts(rule, marginals), forecast: rule.forecastFor?.(marginals) };
    },
  };
}

/** Shortcuts are only ever handed their own family's trackers. */
export function levelsOf(seen: Tracker<Vector>): Float64Array {
  return (seen as LevelTracker).levels;
}

class LevelTracker implements Tracker<Vector> {
  constructor(
    private readonly rule: Separable,
    readonly levels: Float64Array,
    public value: number,
  ) {}

  gain(outcome: Vector): number {
    return this.visit(outcome, false);
  }

  add(outcome: Vector): void {
    this.value += this.visit(outcome, true);
  }

  clone(): Tracker<Vector> {
    return new LevelTracker(this.rule, this.levels.slice(), this.value);
  }

  key(): string {
    return Array.from(this.levels, (level) => Number(level.toPrecision(KEY_DIGITS))).join();
  }

  private visit(outcome: Vector, keep: boolean): number {
    const { rule, levels } = this;
    checkVector(outcome, levels.length);
    let gain = 0;
    for (let element = 0; element < outcome.length; element++) {
      if (outcome[element] === 0) continue;
      const level = rule.raise(levels[element], outcome[element], element);
      gain += rule.weights[element] * (level - levels[element]);
      if (keep) levels[element] = level;
    }
    return gain;
  }
}

/** The value is a sum over elements, so how one item's amounts go together does not matter. */
function separableShortcuts(rule: Separable, marginals: Marginals): Shortcuts<Vector> {
  const gainAt = (levels: Float64Array, element: number, amount: number): number =>
    rule.weights[element] * (rule.raise(levels[element], amount, element) - levels[element]);

  const endValue = (
    seen: Tracker<Vector>,
    tried: ArrayLike<number>,
    end: 'least' | 'most',
  ): number => {
    const levels = levelsOf(seen).slice();
    marginals.forEach((ofItem, item) => {
      if (tried[item] !== 0) return;
      for (const { element, [end]: amount } of ofItem) {
        levels[element] = rule.raise(levels[element], amount, element);
      }
    });
    return levels.reduce((sum, level, element) => sum + rule.weights[element] * level, 0);
  };

  return {
    expectedGain(seen, item) {
      let gain = 0;
      for (const { element, chances } of marginals[item]) {
        for (const { outcome, probability } of chances) {
          gain += probability * gainAt(levelsOf(seen), element, outcome);
        }
      }
      return gain;
    },
    largestGain(seen, item) {
      let gain = 0;
      for (const { element, most } of marginals[item])
        gain += gainAt(levelsOf(seen), element, most);
      return gain;
    },
    ceiling: (seen, tried) => endValue(seen, tried, 'most'),
    floor: (seen, tried) => endValue(seen, tried, 'least'),
    parts: levelParts(rule.weights, rule.raise, marginals, levelsOf),
  };
}
