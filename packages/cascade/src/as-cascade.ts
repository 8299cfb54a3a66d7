import { withProbabilities, type CoverageModel, type FamilyReading } from '@subcover/model';
import { InputError, LimitError } from '@subcover/types';
import { counted, exact, quote } from '@subcover/types/internal';
import type { CascadeOptions } from './options.js';

/** At these, a plan takes minutes, and about 2 GB on each thread. */
export const CASCADE_LIMITS = { nodes: 1_000_000, edges: 10_000_000 } as const;

/** The model of a graph, in which a node covers its neighbours, as one in which they pass it on. */
export function asCascade(
  read: CoverageModel,
  reading: Pick<FamilyReading<CascadeOptions>, 'name' | 'options' | 'note' | 'warn'>,
): CoverageModel {
  const { name, options } = reading;
  const nodes = read.weights.length;
  const edges = read.pairElements.length - nodes;
  if (nodes > CASCADE_LIMITS.nodes || edges > CASCADE_LIMITS.edges) {
    const has = `${counted(nodes, 'node')} and ${counted(edges, 'edge')}`;
    const most = `${exact(CASCADE_LIMITS.nodes)} and ${exact(CASCADE_LIMITS.edges)}`;
    throw new LimitError(
      name,
      `it has ${has}, and a cascade's limits are ${most}. Take a part of the graph.`,
    );
  }
  checkIsGraph(read, name);

  const isByDegree = options.edgeChances === 'in-degree';
  const hasChances = read.pairProbabilities !== undefined || (options.elementProbability ?? 1) < 1;
  if (isByDegree && hasChances) {
    const own = 'the chances that the edges had, from the file or --element-probability';
    reading.warn(name, `--edge-chances in-degree replaces ${own}.`);
  } else if (!isByDegree && !hasChances && edges > 0) {
    const fix = 'give --edge-chances in-degree, or --element-probability for one chance for all';
    reading.warn(name, `every edge passes the word on for sure. If not, ${fix}.`);
  }
  reading.note(
    `${name}: a cascade on ${counted(nodes, 'node')} and ${counted(edges, 'edge')}, without self-loops and repeats.`,
  );

  const { itemProbability, elementProbability = 1 } = options;
  const inDegrees = new Int32Array(nodes).fill(-1);
  for (const node of read.pairElements) inDegrees[node]++;
  const model = withEdgeChances(read, (head, chance) =>
    isByDegree ? 1 / inDegrees[head] : chance * elementProbability,
  );
  return {
    ...withProbabilities(model, { itemProbability }),
    family: { name: 'cascade', spreads: true },
  };
}

function withEdgeChances(
  model: CoverageModel,
  chanceOf: (head: number, given: number) => number,
): CoverageModel {
  const { pairStarts, pairElements, pairProbabilities } = model;
  const chances = new Float64Array(pairElements.length);
  for (let node = 0; node < model.weights.length; node++) {
    for (let pair = pairStarts[node]; pair < pairStarts[node + 1]; pair++) {
      const head = pairElements[pair];
      chances[pair] = head === node ? 1 : chanceOf(head, pairProbabilities?.[pair] ?? 1);
    }
  }
  return chances.some((chance) => chance < 1)
    ? { ...model, pairProbabilities: chances }
    : { ...model, pairProbabilities: undefined };
}

/** In a graph's model, item v is element v, and has one way to turn out, in which it covers itself. */
function checkIsGraph(model: CoverageModel, name: string): void {
  const { itemIds, elementIds, branchStarts, pairStarts, pairElements, pairProbabilities } = model;
  const refuse = (problem: string): never => {
    throw new InputError(name, `--family cascade ${problem}`);
  };
  if (model.log) refuse('needs a graph, and this is a log of runs. Give an edge list.');
  const isNode = (id: string, node: number): boolean => {
    if (id !== elementIds[node] || branchStarts[node + 1] !== node + 1) return false;
    const at = pairElements.subarray(pairStarts[node], pairStarts[node + 1]).indexOf(node);
    return at >= 0 && (pairProbabilities?.[pairStarts[node] + at] ?? 1) === 1;
  };
  if (itemIds.length !== elementIds.length || !itemIds.every(isNode)) {
    refuse(
      'needs a graph whose edges join nodes of one kind, and here items cover elements. ' +
        'Give --format edges, or for a single hop, leave --family out.',
    );
  }
  const wanted = model.demands.findIndex((demand) => demand !== 1);
  if (wanted >= 0)
    refuse(
      `counts a node once, and ${quote(elementIds[wanted])} has a demand. Leave the demands out.`,
    );
}
