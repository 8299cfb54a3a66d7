// An item's risk is exp(w · traits). Its traits are the log of its rate, whether its last try found
// something, and one over the root of the age of its last find. The weights w are those that best
// told, from the runs before each one, which items would find something in it.

import { findRate, type PastTry } from '@subcover/core/internal';
import { fitChoices, type Choice } from './choice-model.js';

/** The weights with which the risk is the rate. */
const RATE = [1];

/** Luck adds this much to a log-likelihood one time in 20, for one weight that is fitted. */
const SIGNIFICANT_GAIN = 2;

export interface Risks {
  /** By item: its chance of a find in the next run, but for a factor that all share. */
  readonly risks: Float64Array;
  /** Whether the risks are just the rates. */
  readonly isRate: boolean;
  /** Whether recent finds count for more. */
  readonly fades: boolean;
}

export function risksOf(
  runs: readonly (readonly PastTry[])[],
  itemCount: number,
  isInTime: boolean,
): Risks {
  const [tries, finds] = [new Int32Array(itemCount), new Int32Array(itemCount)];
  const hasJustFound = new Uint8Array(itemCount);
  const lastFinds = new Float64Array(itemCount).fill(-Infinity);
  const traitsOf = (items: readonly number[], run: number): Float64Array[] =>
    [
      (item: number) => Math.log(findRate(finds[item], tries[item])),
      (item: number) => hasJustFound[item],
      (item: number) => 1 / Math.sqrt(run - lastFinds[item]),
    ].map((traitOf) => new Float64Array(items.map(traitOf)));

  const choices: Choice[] = [];
  runs.forEach((made, run) => {
    const chosen = [...made.keys()].filter((at) => made[at].gain > 0);
    if (chosen.length > 0 && chosen.length < made.length)
      choices.push({
        traits: traitsOf(
          made.map(({ item }) => item),
          run,
        ),
        chosen,
      });
    for (const { item, gain } of made) {
      tries[item]++;
      finds[item] += hasJustFound[item] = Number(gain > 0);
      if (gain > 0) lastFinds[item] = run;
    }
  });

  const weights = weightsFor(choices, isInTime);
  const now = traitsOf([...tries.keys()], runs.length);
  const risks = Float64Array.from(tries, (_, item) =>
    Math.exp(weights.reduce((sum, weight, trait) => sum + weight * now[trait][item], 0)),
  );
  return { risks, isRate: weights === RATE, fades: weights.length > RATE.length };
}

function weightsFor(choices: readonly Choice[], isInTime: boolean): readonly number[] {
  // Time order is itself the evidence for recency. Asking for more lost 10% on a real history, and
  // saved 2% where there was none. Only luck makes a recent find a good sign.
  const { weights } = isInTime ? fitChoices(choices, [...RATE, 0, 0]) : { weights: [] };
  if (weights[1] + weights[2] > 0) return weights;
  const power = fitChoices(choices, RATE);
  return power.gain > SIGNIFICANT_GAIN ? power.weights : RATE;
}
