import { coverage, mapOutcomes } from '@subcover/functions';
import type { Covered } from '@subcover/model';
import type { SubmodularFunction } from '@subcover/types';
import { checkRows } from '../rows/obtained.js';
import { topOf, type ServiceTable } from './table.js';

/** Where each client is served at one level or not at all, the function is coverage, and is planned as that. */
export function asCoverage(
  table: ServiceTable,
  weights: Float64Array,
): SubmodularFunction<Covered> | undefined {
  const { byClient, byFacility } = table;
  const isFlat = (_: number, client: number): boolean =>
    byClient.starts[client] === byClient.starts[client + 1] ||
    byClient.values[byClient.starts[client + 1] - 1] === topOf(table, client);
  if (table.rest !== undefined || !weights.every(isFlat)) return undefined;
  const { starts, columns } = byFacility;
  const served = Array.from(weights, (_, row) => columns.subarray(starts[row], starts[row + 1]));
  return mapOutcomes(
    coverage(weights.length, { weights: weights.map((weight, at) => weight * topOf(table, at)) }),
    (rows: Covered): Covered => {
      checkRows(rows, weights.length);
      return rows.length === 1
        ? served[rows[0]]
        : Array.from(rows).flatMap((row) => [...served[row]]);
    },
  );
}
