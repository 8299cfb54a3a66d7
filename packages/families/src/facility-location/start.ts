import type { Offers } from './offers.js';

/** What a draft starts from. Many drafts may share one. */
export interface Start {
  readonly value: number;
  /** By client: the level that it is sure of, and where its ranking falls to that. */
  readonly levels: Float64Array;
  readonly ends: Int32Array;
  /** By facility: what it would gain if it were sure. */
  readonly areas: Float64Array;
}

/** Finds every facility's gain at once, from the head of each client's ranking. */
export function startOf(
  { table, items }: Offers,
  weights: Float64Array,
  { levels, value }: Pick<Start, 'levels' | 'value'>,
): Start {
  const { starts, columns, values } = table.byClient;
  const areas = new Float64Array(items.length);
  const ends = new Int32Array(levels.length);
  for (let client = 0; client < levels.length; client++) {
    const level = levels[client];
    const weight = weights[client];
    let at = starts[client];
    for (const end = starts[client + 1]; at < end && values[at] > level; at++)
      areas[columns[at]] += weight * (values[at] - level);
    ends[client] = at;
  }
  return { value, levels: levels.slice(), ends, areas };
}
