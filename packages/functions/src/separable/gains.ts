import { zeros, type Shortcuts, type Tracker } from '@subcover/types';
import { rise, type SeparableRule } from './rule.js';
import type { Supplies } from './supplies.js';
import { own, raised } from './tracker.js';

/** The value is a sum over elements, so how one item's amounts go together does not matter. */
export class SeparableGains<Outcome> {
  constructor(
    private readonly rule: SeparableRule<Outcome>,
    private readonly supplies: Supplies,
  ) {}

  /** How far a pair is expected to raise its element's level. */
  meanRise(pair: number, base: number, room: number): number {
    const { offerStarts, amounts, atLeast } = this.supplies;
    let [mean, more] = [0, 0];
    for (let offer = offerStarts[pair]; offer < offerStarts[pair + 1]; offer++) {
      mean += (atLeast[offer] - more) * rise(amounts[offer], base, room);
      more = atLeast[offer];
    }
    return mean;
  }

  expected(seen: Tracker<Outcome>, item: number): number {
    const { starts, elements } = this.supplies;
    const { weights, enough } = this.rule;
    const { levels } = own(seen);
    const bases = own(seen).basesFor(item);
    let gain = 0;
    for (let at = starts[item], end = starts[item + 1]; at < end; at++) {
      const element = elements[at];
      if (levels[element] < enough)
        gain += weights[element] * this.meanRise(at, bases[element], enough - levels[element]);
    }
    return gain;
  }

  largest(seen: Tracker<Outcome>, item: number): number {
    const { starts, elements, offerStarts, amounts } = this.supplies;
    const { weights, enough } = this.rule;
    const { levels } = own(seen);
    const bases = own(seen).basesFor(item);
    let gain = 0;
    for (let at = starts[item], end = starts[item + 1]; at < end; at++) {
      const element = elements[at];
      const most = amounts[offerStarts[at]];
      gain += weights[element] * rise(most, bases[element], enough - levels[element]);
    }
    return gain;
  }

  /** The levels if every untried item brings its most, or its least. */
  endLevels(seen: Tracker<Outcome>, tried: ArrayLike<number>, end: 'most' | 'least'): Float64Array {
    const { starts, elements, offerStarts, amounts, atLeast } = this.supplies;
    const levels = own(seen).levels.slice();
    for (let item = 0; item < tried.length; item++) {
      if (tried[item] !== 0) continue;
      const bases = own(seen).basesFor(item);
      for (let at = starts[item]; at < starts[item + 1]; at++) {
        const offer = end === 'most' ? offerStarts[at] : offerStarts[at + 1] - 1;
        const element = elements[at];
        if (end === 'most' || atLeast[offer] === 1)
          levels[element] = raised(this.rule, levels[element], amounts[offer], bases[element]);
      }
    }
    return levels;
  }

  /** Scenarios mostly agree on an element: it is met in all, or far from that in all. */
  readonly blended: Required<Shortcuts<Outcome>>['blendedGain'] = (seen, scenarios) => {
    const { starts, elements, offerStarts, amounts } = this.supplies;
    const { weights, enough, isAdditive } = this.rule;
    const start = own(seen).levels;
    // By element: the weight of the scenarios that have not raised it, and of those that have.
    const unraised = zeros(Float64Array, start.length);
    const short = zeros(Float64Array, start.length);
    const highest = zeros(Float64Array, start.length);
    for (const { seen: after, weight } of scenarios) {
      const { levels } = own(after);
      for (let element = 0; element < levels.length; element++) {
        const level = levels[element];
        if (level >= enough) continue;
        if (level === start[element]) unraised[element] += weight;
        else short[element] += weight;
        if (level > highest[element]) highest[element] = level;
      }
    }
    return (item) => {
      const bases = own(seen).basesFor(item);
      let gain = 0;
      for (let at = starts[item]; at < starts[item + 1]; at++) {
        const element = elements[at];
        const fits = isAdditive && highest[element] + amounts[offerStarts[at]] <= enough;
        const whole = unraised[element] + (fits ? short[element] : 0);
        let sum = whole && whole * this.meanRise(at, bases[element], enough - start[element]);
        for (let each = 0; !fits && short[element] > 0 && each < scenarios.length; each++) {
          const level = own(scenarios[each].seen).levels[element];
          if (level === start[element] || level >= enough) continue;
          const base = isAdditive ? bases[element] : level;
          sum += scenarios[each].weight * this.meanRise(at, base, enough - level);
        }
        gain += weights[element] * sum;
      }
      return gain;
    };
  };
}
