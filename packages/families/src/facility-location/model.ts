import { withProbabilities, type CoverageModel, type FamilyReading } from '@subcover/model';
import { LimitError } from '@subcover/types';
import { counted, exact, quote, rough } from '@subcover/types/internal';
import type { Matrix } from '../rows/data.js';
import { comparisonOf, noRows, placeOf, rowsIn, type Rows } from '../rows/model.js';
import type { RowsOptions } from '../rows/options.js';
import { MOST_PAIRS, MOST_POINTS, PAIR_BYTES, type FacilityData } from './data.js';

type Reading = FamilyReading<RowsOptions & Pick<FacilityData, 'neighbours'>>;

const NAME = 'facility-location';

/** Comparing two points takes a step for each of their numbers, and about this many more. */
const PAIR_STEPS = 8;

/** About a minute's work. */
const LONG_WAIT = 1e11;

export async function facilityModel(read: CoverageModel, reading: Reading): Promise<CoverageModel> {
  const rows = await rowsIn<FacilityData>(read, reading);
  if (rows === undefined) return ofPairs(read, reading);
  const { points, matrix } = rows.data;
  const { neighbours = rows.data.neighbours } = reading.options;
  checkSize(rows, neighbours, reading);
  const family: FacilityData = {
    name: NAME,
    ...(matrix ? { matrix: withoutNegatives(rows, matrix, reading) } : { points }),
    ...comparisonOf(rows, reading),
    ...(neighbours !== undefined && { neighbours }),
  };
  return { ...rows.model, family };
}

/** A file that only lists pairs gives each a similarity of 1. */
function ofPairs(read: CoverageModel, reading: Reading): CoverageModel {
  const { similarity, bandwidth, neighbours } = reading.options;
  const isPlain =
    (read.family ?? read.pairProbabilities ?? similarity ?? bandwidth ?? neighbours) === undefined;
  if (!isPlain || read.demands.some((demand) => demand !== 1)) throw noRows(reading, NAME);
  reading.warn(
    reading.name,
    'it holds no similarities, so each pair has 1, which is coverage. For others, give --format points or --format matrix.',
  );
  return withProbabilities(read, reading.options);
}

function checkSize(
  { model, data, file }: Rows<FacilityData>,
  neighbours: number | undefined,
  reading: Reading,
): void {
  const count = model.elementIds.length;
  const all = data.matrix?.values.length ?? count ** 2;
  const pairs = Math.min(all, count * (neighbours ?? count));
  const canThin = data.points !== undefined && neighbours === undefined && count <= MOST_POINTS;
  if (pairs > MOST_PAIRS && !canThin) {
    const size = `${exact(pairs)} similarities, which would take ${rough((pairs * PAIR_BYTES) / 1e9)} GB of memory`;
    const most = Math.floor(MOST_PAIRS / count);
    throw new LimitError(
      file,
      `its ${counted(count, 'row')} have ${size}. Keep only each row's greatest with --neighbours ${most}, or fewer.`,
    );
  }
  if (neighbours !== undefined && neighbours < count) {
    reading.note(
      `${file}: each row keeps only its ${exact(neighbours)} greatest similarities. The others are left out and count as 0, so a value may be below the true one.`,
    );
  }
  if (all * (PAIR_STEPS + (data.points?.features.length ?? 0)) > LONG_WAIT)
    reading.warn(file, `comparing its ${counted(count, 'row')} with each other may take minutes.`);
}

function withoutNegatives(rows: Rows<FacilityData>, matrix: Matrix, reading: Reading): Matrix {
  const { starts, columns, values } = matrix;
  const first = values.findIndex((value) => value < 0);
  if (first < 0) return matrix;
  const row = starts.findLastIndex((start) => start <= first);
  reading.warn(
    `${placeOf(rows, row)}, column ${quote(rows.model.elementIds[columns[first]])}`,
    `${values[first]} is negative, and counts as 0, as any other negative similarity does.`,
  );
  const kept = new Int32Array(values.length + 1);
  values.forEach((value, at) => (kept[at + 1] = kept[at] + Number(value > 0)));
  return {
    starts: starts.map((start) => kept[start]),
    columns: columns.filter((_, at) => values[at] > 0),
    values: values.filter((value) => value > 0),
  };
}
