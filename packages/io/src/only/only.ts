import type { CoverageModel } from '@subcover/model';
import { IdIndex } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { counted, quoteSome } from '@subcover/types/internal';
import type { ReadOptions } from '../reading.js';
import type { OpenFile } from '../text/open.js';
import { hasOneElement, withNewItems } from './new-items.js';
import { selectItems } from './select-items.js';

/** The items to plan over, in two steps, so that a side table may name both new items and gone ones. */
export interface Only {
  readonly withNew: CoverageModel;
  withoutOthers(model: CoverageModel): CoverageModel;
}

/** Reads a file with an item's id on each line. */
export function readOnly(file: OpenFile, model: CoverageModel, options: ReadOptions): Only {
  const { name, remarks } = file;
  const lines = [...file.text()].join('').split(/[\r\n]+/);
  const ids = [...new Set(lines.map((line) => line.trim().normalize()))].filter(Boolean);
  if (ids.length === 0) throw new InputError(name, 'it names no item. Give an id on each line.');
  const index = new IdIndex(model.itemIds, 'item');
  if (model.family !== undefined) {
    // A family's own data goes by the items' numbers, so those must stay.
    const listed = new Set(ids.map((id) => index.get(id, name)));
    const attempts = Int32Array.from(model.costs, (_, item) =>
      listed.has(item) ? (model.attempts?.[item] ?? 1) : 0,
    );
    return { withNew: model, withoutOthers: (whole) => ({ ...whole, attempts }) };
  }

  const added: string[] = [];
  const count = model.itemIds.length;
  const items = [...new Set(ids.map((id) => index.find(id) ?? count + added.push(id) - 1))];
  const known = items.filter((item) => item < count);
  const news = `${counted(added.length, 'new item')}: ${quoteSome(added)}.`;
  if (added.length > 0 && model.log?.kind === 'exhaustive')
    throw new InputError(
      name,
      `${news} Exhaustive runs need every item in every run. Remove them.`,
    );
  if (known.length === 0 && count > 0) {
    const example = quoteSome(model.itemIds.slice(0, 1));
    remarks.warn(
      name,
      `none of its ids is a known item. Check that they are written as ${example} is.`,
    );
  }
  if (added.length > 0 && hasOneElement(model))
    remarks.note(`${name}: ${news} Each is given an even chance.`);
  else if (added.length > 0)
    remarks.warn(
      name,
      `${news} Nothing tells what they cover. To try them, give --require or --list-all.`,
    );

  const peers = known.length > 0 ? known : [...model.costs.keys()];
  return {
    withNew: withNewItems(model, added, peers, options.attempts ?? 1),
    withoutOthers: (whole) => selectItems(whole, items),
  };
}
