/** Probabilities whose sum is this close to 1 are taken to sum to 1. */
export const ROUNDING = 1e-9;

/** A value, or text: a value such as "180", a share of the maximum such as "90%", or "reachable". */
export type Target = number | string;

/**
 * `together`: a run gives every item's outcome at once, and the log is a sample of such runs.
 * `separate`: items are independent. `exhaustive`: one of these very runs is what will happen.
 */
export type RunsKind = 'together' | 'separate' | 'exhaustive';

export const RUNS_KINDS: readonly RunsKind[] = ['together', 'separate', 'exhaustive'];

/** The past runs that the branches were counted from. */
export interface RunLog {
  readonly kind: RunsKind;
  /** Whether the kind was told from the log, and not given. */
  readonly isDetected: boolean;
  /** `time`: the runs follow each other, the oldest first. Default `none`. */
  readonly order?: 'time' | 'none';
  /** Present if an order of time was told from the log, and not given. */
  readonly isOrderDetected?: true;
  /** Present if an item with no row in a run was read as covering nothing there. */
  readonly absent?: 'nothing';
  readonly runIds: readonly string[];
  /** Item i was measured in the entries from `starts[i]` up to `starts[i + 1]`, in rising order of run. */
  readonly starts: Int32Array;
  /** One for each entry: an index into `runIds`. */
  readonly runs: Int32Array;
  /** One for each entry: the model's branch that came about, or -1 if the item covered nothing. */
  readonly branches: Int32Array;
  /** One for each entry: what that try cost. Absent unless some item's differ; its own cost is their mean. */
  readonly costs?: Float64Array;
}

/**
 * A coverage problem as flat arrays: all that planning needs, and all that a worker is sent.
 *
 * An item is a mixture of branches. Trying it picks one branch by its probability, or none with
 * whatever probability is left, and then covers each of that branch's elements independently.
 * Every probability is positive, no branch is empty, and none lists an element twice.
 */
export interface CoverageData {
  /** One for each item. */
  readonly costs: Float64Array;
  /** One for each element. */
  readonly weights: Float64Array;
  /** One for each element: for how many items it is worth its weight. */
  readonly demands: Int32Array;
  /** Item i has the branches from `branchStarts[i]` up to `branchStarts[i + 1]`. */
  readonly branchStarts: Int32Array;
  readonly branchProbabilities: Float64Array;
  /** Branch b has the pairs from `pairStarts[b]` up to `pairStarts[b + 1]`. */
  readonly pairStarts: Int32Array;
  readonly pairElements: Int32Array;
  /** Absent when every pair's probability is 1. */
  readonly pairProbabilities?: Float64Array;
  /** How many of the last items were added only to make the target sure. */
  readonly fallbacks?: number;
  /** The target that the file states. */
  readonly target?: Target;
  /** Present when the file held two or more runs. The branches are then each item's marginals. */
  readonly log?: RunLog;
  /** One for each item: how many times it may be tried. Absent when all are 1. */
  readonly attempts?: Int32Array;
  /** What the elements are worth, if not their weights. Absent for coverage. */
  readonly family?: FamilyData;
}

/** A family's name, beside plain data of its own. Workers read its typed arrays in place. */
export interface FamilyData {
  readonly name: string;
  /** Whether an item's pairs are only the first hop, so that a try may cover other elements too. */
  readonly spreads?: boolean;
}

/** Plain data, so it can be cloned to a worker or stored. */
export interface CoverageModel extends CoverageData {
  readonly itemIds: readonly string[];
  /** One for each item: what an earlier release called it, as files stored then still do. */
  readonly formerItemIds?: readonly string[];
  readonly elementIds: readonly string[];
}

/** `mixed` has independent elements inside a branch that may itself not happen. */
export type ItemKind = 'empty' | 'sure' | 'all-or-nothing' | 'finite' | 'independent' | 'mixed';

export function itemKind(model: CoverageData, item: number): ItemKind {
  const first = model.branchStarts[item];
  const end = model.branchStarts[item + 1];
  if (first === end) return 'empty';
  const alone = end - first === 1;
  const certain = alone && model.branchProbabilities[first] === 1;
  if (hasUnsurePairs(model, first, end)) return certain ? 'independent' : 'mixed';
  if (certain) return 'sure';
  return alone ? 'all-or-nothing' : 'finite';
}

/** Whether any branch from `first` up to `end` may miss one of its elements. */
export function hasUnsurePairs(model: CoverageData, first: number, end: number): boolean {
  const { pairStarts, pairProbabilities } = model;
  if (pairProbabilities === undefined) return false;
  for (let pair = pairStarts[first]; pair < pairStarts[end]; pair++) {
    if (pairProbabilities[pair] < 1) return true;
  }
  return false;
}
