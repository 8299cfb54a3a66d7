import { ModelBuilder } from '@subcover/model';
import { checkLimit, checkStatedSize } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { NumberStream } from '../../text/number-stream.js';
import type { OpenFile } from '../../text/open.js';
import type { Parsed } from '../parsed.js';

export type Layout = 'orlib' | 'rail';

/** Items and elements count from 0 here. */
interface Visitor {
  cost(item: number, cost: number): void;
  pair(item: number, element: number): void;
}

/** J. E. Beasley's OR-Library: `orlib` lists each element's items, and `rail` each item's elements. */
export function readOrLibrary(file: OpenFile, layout: Layout): Parsed {
  const { elements, items } = checkOrLibrary(file, layout);
  const builder = new ModelBuilder({ place: () => file.name });
  for (let element = 1; element <= elements; element++) builder.element(String(element));
  for (let item = 1; item <= items; item++) builder.branch(builder.item(String(item)));
  walk(file, layout, {
    cost: (item, cost) => builder.setCost(item, cost),
    pair: (item, element) => builder.cover(item, element),
  });
  return { model: builder.build() };
}

/** The layout that the file fits, if it fits just one. */
export function onlyLayoutOf(file: OpenFile): Layout | undefined {
  const fitting = (['orlib', 'rail'] as const).filter((layout) => {
    try {
      return checkOrLibrary(file, layout);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** Reads the file through and keeps nothing, so that no memory goes on a header's word alone. */
function checkOrLibrary(file: OpenFile, layout: Layout): { elements: number; items: number } {
  let pairs = 0;
  const size = walk(file, layout, { cost: () => undefined, pair: () => pairs++ });
  checkStatedSize(file.name, 'elements', size.elements, pairs);
  return size;
}

function walk(
  file: OpenFile,
  layout: Layout,
  visitor: Visitor,
): { elements: number; items: number } {
  const stream = new NumberStream(file);
  const other = `Check that the file is whole, and whether it is --format ${layout === 'rail' ? 'orlib' : 'rail'}.`;
  let part = 'the header';
  let index = 0;
  const fail = (problem: string): InputError =>
    new InputError(stream.place(), `in ${part}${index ? ` ${index}` : ''}, ${problem} ${other}`);
  const next = (): number => {
    const value = stream.next();
    if (value === undefined) throw fail('the file ends early.');
    return value;
  };
  const whole = (least: number, most: number, what: string): number => {
    const value = next();
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw fail(`${value} is not ${what}${most < Infinity ? ` from ${least} to ${most}` : ''}.`);
  };
  try {
    const elements = whole(0, Infinity, 'a count');
    checkLimit(stream.place(), 'elements', elements);
    const items = whole(0, Infinity, 'a count');
    checkLimit(stream.place(), 'items', items);
    part = layout === 'rail' ? 'item' : 'the cost of item';
    for (index = 1; index <= items; index++) {
      visitor.cost(index - 1, next());
      for (let left = layout === 'rail' ? whole(0, Infinity, 'a count') : 0; left > 0; left--) {
        visitor.pair(index - 1, whole(1, elements, 'an element') - 1);
      }
    }
    part = 'element';
    for (index = 1; layout === 'orlib' && index <= elements; index++) {
      for (let left = whole(0, Infinity, 'a count'); left > 0; left--) {
        visitor.pair(whole(1, items, 'an item') - 1, index - 1);
      }
    }
    if (stream.next() === undefined) return { elements, items };
    const problem = `numbers go on after the ${elements} elements and ${items} items that the header states.`;
    throw new InputError(stream.place(), `${problem} ${other}`);
  } finally {
    stream.close();
  }
}
