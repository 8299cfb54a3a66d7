import { ModelBuilder, type CoverageModel } from '@subcover/model';
import { checkAmount, checkProbability, InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import { asCascade } from './as-cascade.js';
import type { CascadeOptions } from './options.js';

/** From one node to another, with the chance that it passes the word on. Default 1. */
export type Edge = readonly [from: string | number, to: string | number, chance?: number];

export interface CascadeModelOptions extends CascadeOptions {
  /** Nodes are numbered from 0 as they are met, these first. One with no edge must be here. */
  readonly nodes?: Iterable<string | number>;
  /** Whether each edge goes both ways, with a coin for each way. Default false. */
  readonly undirected?: boolean;
  /** What it costs to ask a node to be a seed, by its id. Default 1. */
  readonly costs?: Readonly<Record<string, number>>;
  /** What a node is worth once it is active, by its id. Default 1. */
  readonly weights?: Readonly<Record<string, number>>;
}

/**
 * The independent cascade on a graph, as a model that the engine takes. `itemProbability` is the
 * chance that a seed accepts, and `elementProbability` multiplies every edge's chance.
 */
export function cascadeModel(
  edges: Iterable<Edge>,
  options: CascadeModelOptions = {},
): CoverageModel {
  const { nodes = [], undirected, edgeChances, elementProbability = 1 } = options;
  checkProbability('elementProbability', elementProbability);
  if (edgeChances !== undefined && edgeChances !== 'in-degree')
    throw new InputError(
      'edgeChances',
      `${quote(String(edgeChances))} is not known. Give in-degree.`,
    );
  let place = 'nodes';
  const builder = new ModelBuilder({ place: () => place });
  const nodeOf = (id: string | number): number => {
    if (typeof id !== 'string' && !Number.isFinite(id))
      throw new InputError(place, `${String(id)} is not an id. Give text or a number.`);
    const node = builder.element(String(id));
    if (node === builder.itemCount) builder.cover(builder.branch(builder.item(String(id))), node);
    return node;
  };
  for (const id of nodes) nodeOf(id);
  let count = 0;
  for (const edge of edges) {
    place = `edge ${++count}`;
    if (!Array.isArray(edge))
      throw new InputError(place, 'this is not an edge. Give [from, to], or [from, to, chance].');
    const [from, to, chance = 1] = [nodeOf(edge[0]), nodeOf(edge[1]), edge[2]];
    checkProbability(place, chance);
    if (from === to) continue;
    builder.cover(from, to, chance * elementProbability);
    if (undirected) builder.cover(to, from, chance * elementProbability);
  }
  place = 'edges';
  const model = builder.build();
  const numbers = new Map(model.itemIds.map((id, node) => [id, node]));
  for (const name of ['costs', 'weights'] as const) {
    for (const [id, amount] of Object.entries(options[name] ?? {})) {
      const node = numbers.get(id);
      if (node === undefined)
        throw new InputError(name, `${quote(id)} is no node. Check the id, or list it in nodes.`);
      checkAmount(`${name}, ${quote(id)}`, amount);
      model[name][node] = amount;
    }
  }
  const quiet = (): void => {};
  const rest = { ...options, elementProbability: 1 };
  return asCascade(model, { name: 'edges', options: rest, note: quiet, warn: quiet });
}
