import type { CoverageModel, Reported } from '@subcover/model';
import { quote, typable } from '@subcover/types/internal';
import { AmountFinder, type AmountsData } from './data.js';

const WITH_AMOUNT = /^(.+):\s*(\d+(?:\.\d*)?(?:e[+-]?\d+)?|\.\d+)$/i;

/**
 * A result may give an element with its amount, as in "fen: 2.5". An outcome can hold only the amounts
 * that the model has, so another counts as the most below it, which never claims a demand too soon.
 */
export function reportedAmount(
  model: CoverageModel,
  item: number,
  id: string,
  find: (id: string) => number | undefined,
): Reported | undefined {
  const data = model.family as AmountsData;
  const finder = new AmountFinder(data);
  const known = find(id);
  if (known !== undefined) {
    if (finder.amountOf(item, known) > 0) return undefined;
    const fix = data.lotElements.includes(known)
      ? ` Give the amount, as in ${quote(`${id}: 2.5`)}.`
      : '';
    return {
      doubt: `no amount of ${quote(id)} is known for ${quote(model.itemIds[item])}, so it adds no value.${fix}`,
    };
  }

  const [, name = '', written] = WITH_AMOUNT.exec(id) ?? [];
  const element = find(name);
  if (element === undefined || element >= data.demands.length) return undefined;
  const amount = Number(written);
  let [best, most] = [-1, 0];
  for (
    let each = element;
    each < model.elementIds.length;
    each = Math.max(each + 1, data.demands.length)
  ) {
    const own = finder.elementOf(each) === element ? finder.amountOf(item, each) : 0;
    if (own > most && own <= amount) [best, most] = [each, own];
  }
  const doubt = `${quote(id)} counts as ${typable(most)}, the nearest amount below it that the instance has. To count it in full, add it there.`;
  return { ...(best >= 0 && { element: best }), ...(most < amount && { doubt }) };
}
