import { InputError } from '@subcover/types';
import { checkKeys } from './checks.js';
import { withFamily } from './family.js';
import { shownId } from './ids.js';
import type { ItemDetails } from './items.js';
import { ROUND_OPTIONS, roundFor, type NextRound, type NextRoundOptions } from './next-round.js';
import { prepare } from './planning.js';

type ByName<Value> = Readonly<Record<string, Value>>;

export interface Supplier extends Omit<ItemDetails, 'covers'> {
  /** What it brings of each element, if it works. */
  readonly amounts: ByName<number>;
}

export interface DemandsOptions extends Omit<
  NextRoundOptions<ByName<ItemDetails<string>>>,
  'demands'
> {
  /** How much of each element is needed. */
  readonly demands?: ByName<number>;
  /** An element with no demand of its own needs this share, from 0 to 1, of all that the items have. */
  readonly demandShare?: number;
}

/** As `nextRound`, for items that bring amounts, which add up to a demand for each element. */
export async function meetDemands(
  suppliers: ByName<Supplier>,
  options: DemandsOptions,
): Promise<NextRound<string, string>> {
  checkKeys('options', options, [...ROUND_OPTIONS, 'demandShare']);
  const { demands = {}, demandShare, ...rest } = options;
  const entries = Object.entries(suppliers);
  const items = entries.map(([id, supplier]): [string, ItemDetails<string>] => {
    const place = `item ${shownId(id)}`;
    if (typeof supplier?.amounts !== 'object' || Symbol.iterator in Object(supplier.amounts))
      throw new InputError(place, 'give { amounts, cost }, where amounts is like { fen: 2.5 }.');
    checkKeys(place, supplier, ['amounts', 'cost', 'probability', 'attempts']);
    const { amounts, ...details } = supplier;
    return [id, { ...details, covers: Object.keys(amounts) }];
  });
  const prepared = prepare<ByName<ItemDetails<string>>>(Object.fromEntries(items), rest);
  const amounts = Object.fromEntries(entries.map(([id, { amounts }]) => [id, amounts]));
  const family = { name: 'amounts', stored: { demands, amounts } };
  const { model, warnings } = await withFamily(prepared.model, family, 'items', { demandShare });
  const round = await roundFor({ ...prepared, model }, rest, (element) => element);
  return { ...round, items: round.items.map(String), warnings: [...warnings, ...round.warnings] };
}
