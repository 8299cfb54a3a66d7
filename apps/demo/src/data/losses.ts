import { counted, named } from '@subcover/types/internal';
import type { Entry } from './observations.js';
import { keyOf, triesOf } from './tries.js';

type Rounds = readonly (readonly Entry[])[];

/** A line for each round of `entered` with results that `loaded` lacks or contradicts. */
export function lossesOf(entered: Rounds, loaded: Rounds): string[] {
  return entered.flatMap((round, at) => {
    const kept = new Set(resultsOf(loaded[at] ?? []));
    const results = resultsOf(round);
    const lost = round.filter((_, each) => !kept.has(results[each])).map(({ item }) => item);
    return lost.length > 0
      ? [`${counted(lost.length, 'result')} in round ${at + 1}: ${named(lost, 8)}`]
      : [];
  });
}

function resultsOf(round: readonly Entry[]): string[] {
  return triesOf(round.map(({ item }) => item)).map((each, at) =>
    JSON.stringify([keyOf(each), round[at].covered.toSorted(), round[at].cost]),
  );
}
