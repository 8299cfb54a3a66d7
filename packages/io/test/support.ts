import { readFileSync } from 'node:fs';
import { InputError } from '@subcover/types';
import fc from 'fast-check';
import {
  ModelBuilder,
  readInstance,
  type CoverageModel,
  type ReadInstanceOptions,
} from '../src/index.js';

export const file = (content: string | Uint8Array, name = 'data.csv') => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
});

export const fixture = (name: string) =>
  file(readFileSync(new URL(`fixtures/${name}`, import.meta.url)), name);

export const read = (content: string | Uint8Array, options?: ReadInstanceOptions) =>
  readInstance(file(content), options);

export const folderOf = (files: Record<string, string>) => ({
  name: 'reports',
  files: Object.entries(files).map(([name, text]) => file(text, name)),
});

export const folder = (files: Record<string, string>, options?: ReadInstanceOptions) =>
  readInstance(folderOf(files), options);

/** A line for each item: `id $cost probability[element@probability ...] ...`, leaving out ones. */
export function sketch(model: CoverageModel): string[] {
  const unlessOne = (mark: string, value = 1) => (value === 1 ? '' : `${mark}${value}`);
  return model.itemIds.map((id, item) => {
    let line = id + unlessOne(' $', model.costs[item]);
    for (let branch = model.branchStarts[item]; branch < model.branchStarts[item + 1]; branch++) {
      const pairs = [];
      for (let pair = model.pairStarts[branch]; pair < model.pairStarts[branch + 1]; pair++) {
        pairs.push(
          model.elementIds[model.pairElements[pair]] +
            unlessOne('@', model.pairProbabilities?.[pair]),
        );
      }
      line += ` ${unlessOne('', model.branchProbabilities[branch])}[${pairs.join(' ')}]`;
    }
    return line;
  });
}

export const sketchOf = async (content: string | Uint8Array, options?: ReadInstanceOptions) =>
  sketch((await read(content, options)).model);

/** The message of the InputError that the work must end in. */
export async function refusal(work: Promise<unknown>): Promise<string> {
  const error = await work.then(
    () => new Error('it was accepted'),
    (thrown: unknown) => thrown,
  );
  if (error instanceof InputError) return error.message;
  throw error;
}

const AWKWARD = [
  '__proto__',
  'constructor',
  '007',
  '7',
  '=1+1',
  '-x',
  "'a",
  "'=a",
  '"q"',
  ' a',
  'a ',
  'a,b',
  'a;b',
  'a\r\nb',
  '\u001b[2J',
  '\0',
  'é',
  'item',
  'round',
  '="1"',
  'a, "b',
  '1e5',
  '\ufeff',
  '\ud800',
  '```',
];

const anyId = fc
  .oneof(
    fc.constantFrom(...AWKWARD),
    fc.string({ minLength: 1, maxLength: 20 }),
    fc.string({ unit: 'binary', minLength: 1 }),
  )
  .map((id) => id.normalize());
const anyChance = fc.oneof(fc.constant(1), fc.double({ min: 0.01, max: 0.99, noNaN: true }));
const anyAmount = fc.oneof(fc.nat(5), fc.double({ min: 0, max: 1e9, noNaN: true }));
const anyBranch = fc.record({
  share: anyChance,
  isSure: fc.boolean(),
  pairs: fc.uniqueArray(fc.tuple(fc.nat(4), anyChance), { selector: ([element]) => element }),
});

/** Small models with every kind of item, and ids chosen to be awkward. */
export const anyModel = fc
  .record({
    elements: fc.uniqueArray(fc.tuple(anyId, anyAmount, fc.nat(3)), {
      minLength: 5,
      maxLength: 5,
      selector: ([id]) => id,
    }),
    items: fc.uniqueArray(fc.tuple(anyId, anyAmount, fc.array(anyBranch, { maxLength: 3 })), {
      minLength: 1,
      maxLength: 6,
      selector: ([id]) => id,
    }),
    target: fc.constantFrom(undefined, 3, '90%'),
  })
  .map(({ elements, items, target }) => {
    const builder = new ModelBuilder();
    for (const [id, weight, demand] of elements) {
      builder.setWeight(builder.element(id), weight);
      builder.setDemand(builder.element(id), demand);
    }
    for (const [id, cost, branches] of items) {
      builder.setCost(builder.item(id), cost);
      for (const { share, isSure, pairs } of branches) {
        const branch = builder.branch(builder.item(id), share / branches.length);
        for (const [element, chance] of pairs) builder.cover(branch, element, isSure ? 1 : chance);
      }
    }
    return builder.build({ target });
  });
