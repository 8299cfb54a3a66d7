import type { CoverageModel } from '@subcover/model';
import { InputError } from '@subcover/types';
import { printable, quote } from '@subcover/types/internal';
import { checkModelShape } from '@subcover/model/internal';
import type { ModelObservation, ObservationsReading, ObservedRounds } from '../reading.js';
import { recordable } from './attempts.js';

/**
 * What several files record between them, by the number of each round. A sheet repeats the earlier
 * rounds, so an item's nth try in a round is one try however many files have it, and they must agree.
 */
export function mergeObservations(
  model: CoverageModel,
  files: readonly { readonly name: string; readonly rounds: ObservedRounds }[],
): ObservationsReading {
  checkModelShape('model', model);
  const rounds: ModelObservation[][] = [];
  const firsts = new Map<string, { name: string; result: string; at: number }>();
  const counts = new Map<number, number>();
  const warnings = new Set<string>();
  for (const { name, rounds: own } of files) {
    const place = printable(name);
    const earlier = rounds.map((round) => round.length);
    const repeats = own.map((round, index) => {
      const merged = (rounds[index] ??= []);
      const ordinals = new Map<number, number>();
      return round.filter((observation) => {
        const { item, outcome, cost, unknownElements = [] } = observation;
        const id = quote(model.itemIds[item]);
        const allowed = recordable(model, item);
        const key = `${index} ${item} ${ordinals.set(item, (ordinals.get(item) ?? 0) + 1).get(item)}`;
        const result = JSON.stringify([outcome.toSorted(), unknownElements.toSorted()]);
        const first = firsts.get(key);
        const paid = first && merged[first.at].cost;
        if (first && (first.result !== result || (paid ?? cost) !== (cost ?? paid))) {
          throw new InputError(
            place,
            `${id} has another ${first.result === result ? 'cost' : 'result'} in round ${index + 1} here than in ${first.name}. Correct one, or put both tries in one file.`,
          );
        }
        if (first && cost !== undefined) merged[first.at] = observation;
        if (first) return (model.attempts?.[item] ?? 1) > 1;
        const count = (counts.get(item) ?? 0) + 1;
        if (count > allowed) {
          throw new InputError(
            place,
            `with the files before this one, ${id} was tried ${count} times. If that is so, give --attempts ${count} or more; if not, remove one.`,
          );
        }
        counts.set(item, count);
        firsts.set(key, { name: place, result, at: merged.length });
        merged.push(observation);
        return false;
      });
    });
    const shared = earlier.findIndex(
      (count, at) =>
        count > 0 && own[at]?.length > 0 && rounds[at].length === count + own[at].length,
    );
    if (shared >= 0) {
      warnings.add(
        `${place}: its round ${shared + 1} was added to that of an earlier file. If it came later, give it the next number.`,
      );
    }
    if (repeats.flat().length > 0) {
      warnings.add(
        `${place}: tries that an earlier file has too, in the same round, were counted once. If they are further attempts, put them in one file.`,
      );
    }
  }
  return { rounds, warnings: [...warnings] };
}
