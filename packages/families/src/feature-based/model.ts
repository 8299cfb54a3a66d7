import type { CoverageModel, FamilyReading } from '@subcover/model';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import { noRows, placeOf, refuseWeights, rowsIn } from '../rows/model.js';
import type { RowsOptions } from '../rows/options.js';
import type { FeatureData } from './data.js';

const NAME = 'feature-based';

export async function featureModel(
  read: CoverageModel,
  reading: FamilyReading<RowsOptions & Pick<FeatureData, 'concave'>>,
): Promise<CoverageModel> {
  const rows = await rowsIn<FeatureData>(read, reading);
  const points = rows?.data.points;
  if (rows === undefined || points === undefined) throw noRows(reading, NAME);
  refuseWeights(rows, NAME);
  const { features, values } = points;
  const at = values.findIndex((value) => value < 0);
  if (at >= 0) {
    throw new InputError(
      `${placeOf(rows, Math.floor(at / features.length))}, column ${quote(features[at % features.length])}`,
      `${values[at]} is negative, and features add up as amounts. Give 0 or more, or --family facility-location.`,
    );
  }
  const { concave = rows.data.concave ?? 'sqrt' } = reading.options;
  const family: FeatureData = { name: NAME, points, concave };
  return { ...rows.model, family };
}
