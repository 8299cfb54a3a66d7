// An item's risk is exp(w · traits), where its traits come from its own earlier tries. The weights w
// are those that best told, run by run, which items would find something next.

import { findRate, type PastTry } from '@subcover/core/internal';
import { fitChoices, type Choice } from './choice-model.js';

/** The log of its rate; whether its last try found something; and one over the root of that find's age. */
const TRAITS = 3;

/** The weights with which the risk is the rate. */
const RATE = [1, 0, 0];

/** Each weight that is fitted must add this much to the log-likelihood, which luck does one time in 20. */
const PRICE_OF_A_WEIGHT = 2;

export interface Risks {
  /** By item: its chance of a find in the next run, but for a factor that all share. */
  readonly risks: Float64Array;
  /** How many traits have fitted weights. With none, the risks are the rates. */
  readonly traits: number;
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

  let best = { traits: 0, weights: RATE, merit: 0 };
  for (const traits of isInTime ? [1, TRAITS] : [1]) {
    const { weights, gain } = fitChoices(choices, RATE.slice(0, traits));
    const merit = gain - PRICE_OF_A_WEIGHT * traits;
    if (merit > best.merit) best = { traits, weights, merit };
  }
  const now = traitsOf([...tries.keys()], runs.length);
  const risks = Float64Array.from(tries, (_, item) =>
    Math.exp(best.weights.reduce((sum, weight, trait) => sum + weight * now[trait][item], 0)),
  );
  return { risks, traits: best.traits, fades: best.traits === TRAITS };
}
