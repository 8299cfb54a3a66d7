import type { CoverageModel } from '@subcover/model';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { Remarks } from './remarks.js';

/** What can be wrong with an instance whatever its format. */
export function checkModel(model: CoverageModel, name: string, remarks: Remarks): void {
  if (model.itemIds.length === 0) {
    throw new InputError(name, 'there are no items in it. Add some, or check --format.');
  }
  const totals = {
    costs: model.costs.reduce((sum, cost) => sum + cost, 0),
    weights: model.weights.reduce((sum, weight, at) => sum + weight * model.demands[at], 0),
  };
  for (const [amounts, total] of Object.entries(totals)) {
    if (total < Infinity) continue;
    throw new InputError(
      name,
      `the ${amounts} are too large to add up. Give them in a larger unit.`,
    );
  }
  for (const [kind, ids] of [
    ['items', model.itemIds],
    ['elements', model.elementIds],
  ] as const) {
    for (const [first, second] of lookalikes(ids)) {
      const problem =
        'differ only in case, spacing or punctuation, and were kept apart. If they are one, spell them alike.';
      remarks.tally(
        `alike ${kind}`,
        () => `${name}: the ${kind} ${quote(first)} and ${quote(second)} ${problem}`,
      );
    }
  }
}

function* lookalikes(ids: readonly string[]): Iterable<[string, string]> {
  const fold = (id: string): string =>
    /^[!-@[-~]*$/.test(id) && !/[.,;]$|\.0$/.test(id)
      ? id
      : id
          .normalize('NFKC')
          .toLowerCase()
          .replace(/\p{Cf}/gu, '')
          .replace(/\s+/g, ' ')
          .replace(/[.,;]$/, '')
          .replace(/^(\d+)\.0$/, '$1')
          .trim();
  // Two ids cannot both be in the folded form, so only the others need remembering.
  const unfolded = new Map<string, string>();
  for (const id of ids) {
    const key = fold(id);
    if (key === id) continue;
    const other = unfolded.get(key);
    if (other === undefined) unfolded.set(key, id);
    else yield [other, id];
  }
  if (unfolded.size === 0) return;
  for (const id of ids) {
    const other = unfolded.get(id);
    if (other !== undefined) yield [other, id];
  }
}
