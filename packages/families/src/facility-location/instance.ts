import { modelItems, type CoverageData, type Covered } from '@subcover/model';
import type { Instance, SubmodularFunction } from '@subcover/types';
import type { Matrix } from '../rows/data.js';
import { kernelOf } from '../rows/kernel.js';
import { asCoverage } from './as-coverage.js';
import type { FacilityData } from './data.js';
import { nearestTable, pointTable } from './point-table.js';
import { facilityShortcuts } from './shortcuts.js';
import { tableOf, topOf, type ServiceTable } from './table.js';
import { FacilityTracker } from './tracker.js';

/** A table takes long to build, and one model is often planned on many times. */
const tables = new WeakMap<FacilityData, ServiceTable>();

export function facilityInstance(model: CoverageData): Instance<Covered> {
  const data = model.family as FacilityData;
  const table = tables.get(data) ?? serviceTable(data, model.weights.length);
  tables.set(data, table);
  const objective = asCoverage(table, model.weights) ?? facilityFunction(table, model.weights);
  return { objective, ...modelItems(model) };
}

/** The sum, over all rows, of each one's weight times its greatest similarity to a row that was obtained. */
export function facilityFunction(
  table: ServiceTable,
  weights: Float64Array,
): SubmodularFunction<Covered> {
  const service = { table, weights, tops: weights.map((_, row) => topOf(table, row)) };
  return {
    maximum: weights.reduce((sum, weight, row) => sum + weight * service.tops[row], 0),
    smallestGain: 0,
    tracker: () => new FacilityTracker(service),
    shortcuts: (items) => facilityShortcuts(service, items),
  };
}

function serviceTable(data: FacilityData, count: number): ServiceTable {
  const { points, matrix, neighbours } = data;
  if (points === undefined) return tableOf(matrix as Matrix, count, neighbours);
  const kernel = kernelOf(points, data);
  return neighbours === undefined ? pointTable(kernel) : nearestTable(kernel, neighbours);
}
