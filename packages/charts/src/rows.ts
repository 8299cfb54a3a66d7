import * as Plot from '@observablehq/plot';
import { policiesOf, type Comparison, type ComparisonResult } from './comparison.js';
import { formatRounds } from './format.js';
import { lookOf } from './style.js';

/** A result's place and labels, in a chart that has a row for each. */
export interface Row {
  readonly row: number;
  readonly name: string;
  readonly heading: string;
  readonly color: string;
}

export function rowsOf(results: readonly ComparisonResult[], comparison: Comparison): Row[] {
  const policies = policiesOf(comparison.results);
  return results.map(({ policy, rounds }, row) => ({
    row,
    name: rounds === null ? 'no limit' : formatRounds(rounds),
    heading: results[row - 1]?.policy === policy ? '' : policy,
    color: lookOf(policy, policies).color,
  }));
}

export function labelWidth(rows: readonly Row[]): number {
  return 74 + 7.5 * Math.max(0, ...rows.map(({ heading }) => heading.length));
}

export function rowLabels(rows: readonly Row[]): Plot.Markish {
  const label = { y: 'row', frameAnchor: 'left' } as const;
  const heading = { text: 'heading', fill: 'color', fontWeight: 600, dx: -labelWidth(rows) };
  return [
    Plot.text(rows, { ...label, text: 'name', textAnchor: 'end', dx: -8 }),
    Plot.text(rows, { ...label, ...heading }),
  ];
}
