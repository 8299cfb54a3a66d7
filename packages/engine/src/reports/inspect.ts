import { itemKind, type CoverageModel, type ItemKind } from '@subcover/io/model';
import type { CommonOptions } from '../options.js';
import type { Reach } from '../reach/reach.js';
import { remarkOnReach } from '../reach/remark-on-reach.js';
import type { Remarked } from '../remarks.js';
import type { Setting } from '../setting/setting.js';
import { inSession } from '../work/session.js';

/** An element that only one item can cover, and not surely. */
export interface FragileElement {
  readonly element: string;
  readonly item: string;
  readonly probability: number;
}

export interface Spread {
  readonly least: number;
  readonly most: number;
  readonly total: number;
}

export interface InspectReport extends Remarked {
  readonly version: 1;
  readonly items: number;
  readonly elements: number;
  /** Pairs of an item and an element that it may cover. */
  readonly pairs: number;
  /** How many items there are of each kind. A forbidden item counts as empty. */
  readonly kinds: Readonly<Record<ItemKind, number>>;
  readonly costs: Spread;
  readonly weights: Spread;
  readonly largestDemand: number;
  readonly maximum: number;
  readonly target: number;
  /** The chance of reaching the target by trying every item. */
  readonly successProbability: number;
  readonly reach: Reach;
  /** The elements that nothing covers. */
  readonly uncoverable: readonly string[];
  /** The elements that some items cover, but fewer than their demand. */
  readonly undersupplied: readonly string[];
  /** The least likely first. */
  readonly fragile: readonly FragileElement[];
}

/** What a model holds, and what can be reached. */
export async function inspect(
  model: CoverageModel,
  options: CommonOptions = {},
): Promise<InspectReport> {
  return inSession(model, options, async (session) => {
    const { situation, remarks } = session;
    const { setting } = situation;
    const { data } = setting;
    const reach = await session.run('reach');
    remarkOnReach(reach, setting, remarks);
    const kinds = { sure: 0, 'all-or-nothing': 0, finite: 0, independent: 0, mixed: 0, empty: 0 };
    for (let item = 0; item < data.costs.length; item++) kinds[itemKind(data, item)]++;
    return {
      version: 1,
      items: data.costs.length,
      elements: data.weights.length,
      pairs: setting.table.byItem.columns.length,
      kinds,
      costs: spreadOf(data.costs),
      weights: spreadOf(data.weights),
      largestDemand: spreadOf(data.demands).most,
      maximum: setting.maximum,
      target: setting.target,
      successProbability: reach.probability,
      reach,
      ...weakElements(model, setting),
      warnings: remarks.warnings,
      notes: remarks.notes,
    };
  });
}

function spreadOf(values: Float64Array | Int32Array): Spread {
  const spread = { least: values[0] ?? 0, most: values[0] ?? 0, total: 0 };
  for (const value of values) {
    spread.least = Math.min(spread.least, value);
    spread.most = Math.max(spread.most, value);
    spread.total += value;
  }
  return spread;
}

function weakElements(
  { itemIds, elementIds, demands }: CoverageModel,
  { table }: Setting,
): Pick<InspectReport, 'uncoverable' | 'undersupplied' | 'fragile'> {
  const { starts, columns, probabilities } = table.byElement;
  const uncoverable: string[] = [];
  const undersupplied: string[] = [];
  const fragile: FragileElement[] = [];
  elementIds.forEach((element, index) => {
    const first = starts[index];
    const coverers = starts[index + 1] - first;
    if (coverers === 0) uncoverable.push(element);
    else if (coverers < demands[index]) undersupplied.push(element);
    if (coverers === 1 && probabilities[first] < 1) {
      fragile.push({ element, item: itemIds[columns[first]], probability: probabilities[first] });
    }
  });
  fragile.sort((a, b) => a.probability - b.probability);
  return { uncoverable, undersupplied, fragile };
}
