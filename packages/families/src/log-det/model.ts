import type { CoverageModel, FamilyReading } from '@subcover/model';
import { InputError, LimitError } from '@subcover/types';
import { counted, exact, quote } from '@subcover/types/internal';
import { comparisonOf, noRows, placeOf, refuseWeights, rowsIn, type Rows } from '../rows/model.js';
import type { RowsOptions } from '../rows/options.js';
import type { LogDetData } from './data.js';
import { fieldOf } from './field.js';
import { LogDetTracker, type Field } from './tracker.js';

const NAME = 'log-det';

/** The maximum takes a sixth of the cube of this many steps, and a plan several times as many. */
const MOST_ROWS = 3000;

/** Numbers that were written with a few decimals may be this far out, as a share of the variances. */
const ROUNDING = 0.01;

export async function logDetModel(
  read: CoverageModel,
  reading: FamilyReading<RowsOptions & Pick<LogDetData, 'noise'>>,
): Promise<CoverageModel> {
  const rows = await rowsIn<LogDetData>(read, reading);
  if (rows === undefined) throw noRows(reading, NAME);
  refuseWeights(rows, NAME);
  const count = rows.model.elementIds.length;
  if (count > MOST_ROWS) {
    throw new LimitError(
      rows.file,
      `its ${counted(count, 'row')} are more than the ${exact(MOST_ROWS)} whose determinant is worked out. Give fewer, or --family facility-location, with --neighbours if there are very many.`,
    );
  }
  const { points, matrix } = rows.data;
  const { noise = rows.data.noise ?? 1 } = reading.options;
  if (noise === 0)
    throw new InputError('--noise', '0 would make one reading worth any amount. Give more.');
  const family: LogDetData = {
    name: NAME,
    ...(matrix ? { matrix } : { points }),
    ...comparisonOf(rows, reading),
    noise,
  };
  if (matrix) checkCovariance(rows, fieldOf(family, count));
  return { ...rows.model, family };
}

function checkCovariance(rows: Rows<LogDetData>, field: Field): void {
  const { covariance } = field;
  const ids = rows.model.elementIds;
  const fix = 'Give a covariance or a correlation matrix, or --family facility-location.';
  const seen = new LogDetTracker(field);
  ids.forEach((id, row) => {
    const slack = ROUNDING * Math.abs(covariance(row, row));
    for (let other = 0; other < row; other++) {
      const [here, there] = [covariance(row, other), covariance(other, row)];
      if (Math.abs(here - there) <= 1e-6 * (slack + Math.abs(here))) continue;
      const place = `${placeOf(rows, row)}, column ${quote(ids[other])}`;
      throw new InputError(
        place,
        `this is ${here}, and the other way round it is ${there}. ${fix}`,
      );
    }
    if (covariance(row, row) < 0 || seen.variance(row) < -slack) {
      const fault = `${quote(id)} is more like the rows above it than any variable can be, so the matrix is not positive semidefinite.`;
      throw new InputError(placeOf(rows, row), `${fault} ${fix}`);
    }
    seen.add([row]);
  });
}
