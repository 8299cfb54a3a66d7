import { ModelBuilder, type CoverageModel } from '@subcover/model';
import { checkAmount, checkCount, checkProbability, InputError } from '@subcover/types';
import { checkKeys, collection, isCollection } from './checks.js';
import { Ids, shownId } from './ids.js';
import type { ElementOf, IdOf, ItemDetails, Items, ItemsOptions, Lookup } from './items.js';

const DETAILS = ['covers', 'cost', 'probability', 'attempts'];

/** The user's items as a model, with the way back to their ids. */
export interface Catalogue<Given> {
  readonly model: CoverageModel;
  readonly items: Ids<IdOf<Given>>;
  readonly elements: Ids<ElementOf<Given>>;
}

export function catalogueOf<Given extends Items>(
  given: Given,
  options: ItemsOptions<Given> & Pick<ItemDetails, 'probability' | 'attempts'>,
): Catalogue<Given> {
  const items = new Ids<IdOf<Given>>('item');
  const elements = new Ids<ElementOf<Given>>('element');
  const all = Array.from(detailsOf(given), ([id, details]) => {
    const place = `item ${shownId(id)}`;
    if (items.has(id as IdOf<Given>))
      throw new InputError(place, 'two items have this id. Rename one.');
    items.add(id as IdOf<Given>);
    return { place, details };
  });
  const costs = options.costs && byIndex(items, options.costs, 'costs');

  // The builder tidies ids as it would a file's, so it is given numbers, and the labels come last.
  const builder = new ModelBuilder();
  const attempts = new Int32Array(all.length);
  all.forEach(({ place, details }, item) => {
    const { covers, cost = costs ? costs.get(item) : 1 } = details;
    const { probability = options.probability ?? 1, attempts: tries = options.attempts ?? 1 } =
      details;
    if (cost === undefined)
      throw new InputError('costs', `${place} has none. Give every item a cost.`);
    checkAmount(`${place}, cost`, cost);
    checkProbability(`${place}, probability`, probability);
    checkCount(`${place}, attempts`, tries);
    attempts[item] = Math.min(tries, 2 ** 31 - 1);
    builder.setCost(builder.item(String(item)), cost);
    const branch = builder.branch(item, probability);
    for (const element of covers instanceof Map
      ? covers.keys()
      : collection(`${place}, covers`, covers)) {
      const chance = covers instanceof Map ? covers.get(element) : 1;
      if (chance !== 1) checkProbability(`${place}, element ${shownId(element)}`, chance);
      builder.cover(branch, builder.element(String(elements.add(element))), chance);
    }
  });
  byIndex(elements, options.weights, 'weights').forEach((weight, at) =>
    builder.setWeight(at, weight),
  );
  byIndex(elements, options.demands, 'demands').forEach((demand, at) =>
    builder.setDemand(at, demand),
  );

  const retries = attempts.some((tries) => tries > 1) && { attempts };
  const model = {
    ...builder.build(),
    ...retries,
    itemIds: items.labels,
    elementIds: elements.labels,
  };
  return { model, items, elements };
}

function* detailsOf(given: Items): Generator<[id: unknown, details: ItemDetails], void> {
  if (typeof given !== 'object' || given === null) {
    throw new InputError('items', 'give an array, a Set, a Map or an object of them.');
  }
  const list = given instanceof Map || !isCollection(given) ? undefined : [...given];
  if (list?.length && list.every(isEntry)) {
    throw new InputError('items', 'they are pairs of an id and its elements. Give new Map(pairs).');
  }
  const isKeyed = list === undefined;
  const entries: Iterable<[unknown, unknown]> =
    list?.entries() ?? (given instanceof Map ? given : Object.entries(given));
  for (const [key, item] of entries) {
    if (isCollection(item)) yield [key, { covers: item }];
    else if (typeof item === 'object' && item !== null) {
      const id = !isKeyed && 'id' in item ? item.id : key;
      checkKeys(`item ${shownId(id)}`, item, isKeyed ? DETAILS : ['id', ...DETAILS]);
      yield [id, item as ItemDetails];
    } else
      throw new InputError(
        `item ${shownId(key)}`,
        'give an array or a Set of elements, or { covers, cost }.',
      );
  }
}

/** As `Object.entries` gives them. Taken for a set, it would be one of a name and a list. */
function isEntry(item: unknown): boolean {
  if (!Array.isArray(item) || item.length !== 2) return false;
  const [id, value] = item as unknown[];
  const isObject = typeof value === 'object' && value !== null;
  return typeof id !== 'object' && isObject && (isCollection(value) || 'covers' in value);
}

function byIndex<Id>(
  ids: Ids<Id>,
  lookup: Lookup<Id, number> | undefined,
  place: string,
): Map<number, number> {
  // An array is read as an object is, by its keys.
  const keyed = lookup instanceof Map ? lookup : ({ ...lookup } as Record<string, number>);
  return new Map(ids.entriesOf<number>(keyed, place));
}
