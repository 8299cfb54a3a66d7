import type { CoverageModel, StoredFamily } from '@subcover/model';
import { IdIndex } from '@subcover/model/internal';
import { checkAmount, InputError } from '@subcover/types';
import { quote, quoteSome } from '@subcover/types/internal';
import { coveredBy, type ReadAmounts } from './data.js';

const KEYS = ['demands', 'amounts', 'lots', 'lockedIn', 'lockedOut'];

/** The reverse of `storedAmounts`, for a file that a person may have written. */
export function readStored(
  model: CoverageModel,
  { stored }: StoredFamily,
  name: string,
): ReadAmounts {
  const place = `${name}, family`;
  const stray = Object.keys(stored).find((key) => !KEYS.includes(key));
  if (stray !== undefined)
    throw new InputError(place, `${quote(stray)} is not a known key. Give ${quoteSome(KEYS)}.`);
  const items = new IdIndex(model.itemIds, 'item');
  const elements = new IdIndex(model.elementIds, 'element');
  const amountsIn = (value: unknown, at: string): Map<number, number> =>
    mapOf(
      value,
      at,
      elements,
      (amount, where) => (checkAmount(where, amount as number), amount as number),
    );
  const itemsIn = (key: string): number[] => {
    const ids = stored[key] ?? [];
    if (Array.isArray(ids)) return ids.map((id) => items.get(String(id), `${place}.${key}`));
    throw new InputError(`${place}.${key}`, 'give a list of ids in [ ].');
  };

  const lots = mapOf(stored.lots, `${place}.lots`, elements, amountsIn);
  const count = model.elementIds.length - lots.size;
  const pieces = Array.from({ length: lots.size }, (_, lot) => [...(lots.get(count + lot) ?? [])]);
  if (pieces.some((piece) => piece.length !== 1 || piece[0][0] >= count)) {
    const fix = 'List them last in "elements", and give each the amount of one other element.';
    throw new InputError(`${place}.lots`, `these cannot be read. ${fix}`);
  }
  const demands = amountsIn(stored.demands, `${place}.demands`);
  const rows = mapOf(stored.amounts, `${place}.amounts`, items, amountsIn);
  const table = { starts: [0], elements: [] as number[], amounts: [] as number[] };
  model.itemIds.forEach((id, item) => {
    for (const element of new Set(coveredBy(model, item))) {
      const amount = rows.get(item)?.get(element) ?? pieces[element - count]?.[0][1];
      if (amount === undefined) {
        const problem = `${quote(id)} covers ${quote(model.elementIds[element])}, but has no amount of it.`;
        throw new InputError(`${place}.amounts`, `${problem} Give one.`);
      }
      table.elements.push(element);
      table.amounts.push(amount);
    }
    const uncovered = [...(rows.get(item)?.keys() ?? [])].find(
      (element) => !table.elements.includes(element, table.starts[item]),
    );
    if (uncovered !== undefined) {
      const problem = `${quote(id)} has an amount of ${quote(model.elementIds[uncovered])}, but does not cover it.`;
      throw new InputError(`${place}.amounts`, `${problem} Add it to the item's "covers".`);
    }
    table.starts.push(table.elements.length);
  });
  return {
    name: 'amounts',
    demands: Float64Array.from({ length: count }, (_, element) => demands.get(element) ?? NaN),
    starts: Int32Array.from(table.starts),
    elements: Int32Array.from(table.elements),
    amounts: Float64Array.from(table.amounts),
    lotElements: Int32Array.from(pieces, ([[element]]) => element),
    lotAmounts: Float64Array.from(pieces, ([[, amount]]) => amount),
    lockedIn: itemsIn('lockedIn'),
    lockedOut: itemsIn('lockedOut'),
    demandPlace: () => `${place}.demands`,
  };
}

/** An object whose keys are ids. */
function mapOf<Value>(
  given: unknown = {},
  place: string,
  index: IdIndex,
  read: (value: unknown, place: string) => Value,
): Map<number, Value> {
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    throw new InputError(place, 'give an object in { }, with ids for keys.');
  return new Map(
    Object.entries(given).map(([id, value]) => [
      index.get(id, place),
      read(value, `${place}[${quote(id)}]`),
    ]),
  );
}
