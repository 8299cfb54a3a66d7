import { modelItems, type CoverageData, type Covered } from '@subcover/model';
import type { Instance, SubmodularFunction } from '@subcover/types';
import { rowBounds, rowChances } from '../rows/bounds.js';
import type { Matrix, Points } from '../rows/data.js';
import { isChancy } from '../rows/presence.js';
import { CONCAVES, type FeatureData } from './data.js';
import { FeatureDraft } from './draft.js';
import { featureParts } from './parts.js';
import { FeatureTracker, own, type Features } from './tracker.js';

/** A root or a log takes about as long as this many entries read. */
const STEPS_PER_AMOUNT = 3;

export function featureInstance(model: CoverageData): Instance<Covered> {
  const data = model.family as FeatureData;
  const points = data.points as Points;
  const worth = CONCAVES[data.concave ?? 'sqrt'];
  const features = { names: points.features, amounts: withoutZeros(points), worth };
  return { objective: featureFunction(features), ...modelItems(model) };
}

/** The sum, over the features, of a concave function of each one's total (Kirchhoff and Bilmes, 2014). */
function featureFunction(features: Features): SubmodularFunction<Covered> {
  const { names, amounts } = features;
  const count = amounts.starts.length - 1;
  const whole = new FeatureTracker(features);
  whole.add([...new Array(count).keys()]);
  return {
    maximum: whole.value,
    smallestGain: 0,
    tracker: () => new FeatureTracker(features),
    shortcuts(items) {
      const gain = 10 + (STEPS_PER_AMOUNT * amounts.values.length) / Math.max(1, count);
      const steps = { gain, clone: 50 + names.length / 2 + count / 16 };
      const chances = rowChances(items, count);
      if (chances === undefined) return { steps };
      const isEstimate = isChancy(chances);
      return {
        steps,
        ...rowBounds(chances),
        draft: (seen) => new FeatureDraft(features, chances, own(seen), isEstimate),
        parts: featureParts(features, chances, whole.totals),
      };
    },
  };
}

function withoutZeros({ features: { length: width }, values }: Points): Matrix {
  const amounts = values.filter((value) => value !== 0);
  const columns = new Int32Array(amounts.length);
  const starts = new Int32Array(values.length / width + 1);
  for (let at = 0, size = 0; at < values.length; at++) {
    if (values[at] !== 0) columns[size++] = at % width;
    starts[Math.floor(at / width) + 1] = size;
  }
  return { starts, columns, values: amounts };
}
