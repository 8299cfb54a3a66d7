import { InputError } from '@subcover/types';

/** The results of a run of consecutive trials: plain data, fit to send between threads. */
export interface Trials {
  /** The number of the first trial. */
  readonly from: number;
  readonly costs: Float64Array;
  /** 1 for each trial that reached the target. */
  readonly reached: Uint8Array;
  /** How many items each trial tried in its first round. */
  readonly firstRoundTries: Int32Array;
  /** With a budget: the value that each trial ended with, up to the target. */
  readonly values?: Float64Array;
  /** Entry k sums the squared costs of items that are needed with a chance of at most 2^-k. */
  readonly tail?: Float64Array;
  /** On a log: how often each item was tried, in all the trials together. */
  readonly tries?: Int32Array;
}

/** Joins ranges of trials, given in any order, into exactly what one long run gives. */
export function mergeTrials(parts: readonly Trials[]): Trials {
  const ordered = parts.filter(({ costs }) => costs.length > 0).sort((a, b) => a.from - b.from);
  const from = ordered[0]?.from ?? 0;
  const count = ordered.reduce((sum, { costs }) => sum + costs.length, 0);
  const merged: Trials = {
    from,
    costs: new Float64Array(count),
    reached: new Uint8Array(count),
    firstRoundTries: new Int32Array(count),
    ...(ordered[0]?.tail && { tail: ordered[0].tail }),
    ...(ordered[0]?.values && { values: new Float64Array(count) }),
    ...(ordered[0]?.tries && { tries: new Int32Array(ordered[0].tries.length) }),
  };
  let next = from;
  for (const part of ordered) {
    if (part.from !== next) {
      const fault =
        part.from < next ? `trial ${part.from} is there twice` : `trial ${next} is missing`;
      throw new InputError('trials', `${fault}. Give ranges that meet end to end.`);
    }
    merged.costs.set(part.costs, next - from);
    merged.reached.set(part.reached, next - from);
    merged.firstRoundTries.set(part.firstRoundTries, next - from);
    merged.values?.set(part.values ?? [], next - from);
    merged.tries?.forEach((_, item, tries) => (tries[item] += part.tries?.[item] ?? 0));
    next += part.costs.length;
  }
  return merged;
}
