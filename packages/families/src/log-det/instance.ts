import { modelItems, type CoverageData, type Covered } from '@subcover/model';
import type { CoverageTable, Instance, Parts, SubmodularFunction, Tracker } from '@subcover/types';
import { rowBounds, rowChances } from '../rows/bounds.js';
import { isChancy } from '../rows/presence.js';
import type { LogDetData } from './data.js';
import { LogDetDraft } from './draft.js';
import { fieldOf } from './field.js';
import { LogDetTracker, own, type Field } from './tracker.js';

/** The maximum takes long to work out, and one model is often planned on many times. */
const functions = new WeakMap<LogDetData, SubmodularFunction<Covered>>();

export function logDetInstance(model: CoverageData): Instance<Covered> {
  const data = model.family as LogDetData;
  const objective = functions.get(data) ?? logDetFunction(fieldOf(data, model.weights.length));
  functions.set(data, objective);
  return { objective, ...modelItems(model) };
}

/** log det(I + K / noise), with K the covariance of the rows obtained: twice the information that they hold. */
function logDetFunction(field: Field): SubmodularFunction<Covered> {
  const { count, covariance } = field;
  const variances = Float64Array.from({ length: count }, (_, row) => covariance(row, row));
  const maximum = new LogDetTracker(field).gain([...variances.keys()]);
  // Rows add nearly as much late as early, so a run takes a good share of them.
  const usual = count / 4;
  const steps = { gain: 20 + usual * (field.steps + usual / 6), clone: 50 + usual };
  return {
    maximum,
    smallestGain: 0,
    tracker: () => new LogDetTracker(field),
    shortcuts(items) {
      const chances = rowChances(items, count);
      if (chances === undefined) return { steps };
      const valueWith = (seen: Tracker<Covered>, rows: readonly number[]): number =>
        new Set([...own(seen).rows, ...rows]).size === count
          ? maximum
          : seen.value + seen.gain(rows);
      const { starts } = chances.byItem;
      const isEstimate = isChancy(chances);
      return {
        steps,
        ...rowBounds(chances, valueWith),
        ...(starts.every((start, item) => item === 0 || start - starts[item - 1] <= 1) && {
          draft: (seen) => new LogDetDraft(field, chances, variances, own(seen), isEstimate),
        }),
        parts: rowParts(
          variances.map((each) => Math.log1p(each / field.noise)),
          chances,
        ),
      };
    },
  };
}

/** Rows overlap, so each is only said to lack what it would be worth alone, until it is obtained. */
function rowParts(alone: Float64Array, chances: CoverageTable): Parts<Covered> {
  const { starts, columns, probabilities } = chances.byItem;
  return {
    count: alone.length,
    noun: 'row',
    lacking(seen) {
      const lacking = alone.slice();
      for (const row of own(seen).rows) lacking[row] = 0;
      return lacking;
    },
    offers(seen, item, visit) {
      for (let at = starts[item]; at < starts[item + 1]; at++) {
        const row = columns[at];
        if (alone[row] > 0 && !own(seen).rows.includes(row))
          visit(row, alone[row], probabilities[at]);
      }
    },
  };
}
