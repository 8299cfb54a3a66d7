import type { Covered } from '@subcover/model';
import type { CoverageTable, Shortcuts, Tracker } from '@subcover/types';
import { rowBounds } from '../rows/bounds.js';
import { own, type Service } from './tracker.js';

export function facilityBounds(
  { table, weights }: Service,
  chances: CoverageTable,
  bringsOneRow: boolean,
): Shortcuts<Covered> {
  const { starts, columns, values } = table.byClient;
  const { rest } = table;
  const totalWeight = weights.reduce((sum, weight) => sum + weight, 0);
  const bestOf = (client: number, rows: readonly number[]): number =>
    rows.reduce((best, row) => Math.max(best, rest?.level(row, client) ?? 0), 0);

  /** Reads each client's ranking only as far as the first of these rows. */
  const valueWith = (seen: Tracker<Covered>, rows: readonly number[]): number => {
    if (rows.length === 0) return seen.value;
    const isLeft = new Uint8Array(weights.length);
    for (const row of rows) isLeft[row] = 1;
    const { levels } = own(seen);
    let gain = 0;
    for (let client = 0; client < levels.length; client++) {
      const [level, end] = [levels[client], starts[client + 1]];
      let at = starts[client];
      while (at < end && values[at] > level && isLeft[columns[at]] === 0) at++;
      const best = Math.max(level, at < end ? values[at] : 0);
      const isOpen = rest !== undefined && best < rest.floors[client];
      gain += weights[client] * ((isOpen ? Math.max(best, bestOf(client, rows)) : best) - level);
    }
    return seen.value + gain;
  };

  const largestGain = (seen: Tracker<Covered>, item: number): number => {
    const { starts, columns: rows } = chances.byItem;
    const tracker = own(seen);
    let largest = 0;
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      // Far pairs are dear to work out, and all of the first rows have many that gain.
      const far = rest === undefined ? 0 : rest.floors[rows[at]] - tracker.lowest;
      const near = far > 0 ? tracker.nearGain(rows[at]) : 0;
      largest = Math.max(largest, near > 0 ? near + far * totalWeight : tracker.gainOf(rows[at]));
    }
    return largest;
  };

  return {
    ...rowBounds(chances, valueWith),
    ...(bringsOneRow && { largestGain }),
  };
}
