import { cascadeModel, type CascadeModelOptions } from '@subcover/cascade';
import { plan, type PlanOptions, type PlanReport } from '@subcover/engine';
import { checkKeys, collection } from './checks.js';
import { Ids } from './ids.js';

type ByNode<Node, Value> = Iterable<readonly [Node, Value]> | Readonly<Record<string, Value>>;

type Planning = Pick<PlanOptions, (typeof PLANNING)[number]>;

const PLANNING = [
  'target',
  'rounds',
  'budget',
  'mode',
  'confidence',
  'attempts',
  'trials',
  'seed',
  'effort',
  'signal',
  'executor',
] as const;

const OWN = ['undirected', 'edgeChances', 'probability', 'costs', 'weights', 'observed'];

export interface NextSeedsOptions<Node>
  extends Planning, Pick<CascadeModelOptions, 'undirected' | 'edgeChances'> {
  /** The chance that a seed accepts. Default 1. */
  readonly probability?: number;
  readonly costs?: ByNode<Node, number>;
  readonly weights?: ByNode<Node, number>;
  /** For each round so far: each seed that was asked, with the nodes that became active. */
  readonly observed?: readonly ByNode<Node, Iterable<Node>>[];
}

const KEPT = [
  'status',
  'reason',
  'round',
  'stopAt',
  'target',
  'value',
  'spent',
  'expectedCost',
  'expectedValue',
  'successProbability',
  'warnings',
] as const;

export interface NextSeeds<Node> extends Pick<PlanReport, (typeof KEPT)[number]> {
  /** Whom to ask, in order, until the active nodes are worth `stopAt`. */
  readonly seeds: Node[];
}

/** Whom to seed next, where each edge passes the word on with its chance. */
export async function nextSeeds<Node>(
  edges: Iterable<readonly [from: Node, to: Node, chance?: number]>,
  options: NextSeedsOptions<NoInfer<Node>> = {},
): Promise<NextSeeds<Node>> {
  checkKeys('options', options, [...PLANNING, ...OWN]);
  const {
    undirected,
    edgeChances,
    probability,
    costs = {},
    weights = {},
    observed = [],
    ...planning
  } = options;
  const nodes = new Ids<Node>('item');
  const labelOf = (node: Node): string => nodes.labels[nodes.add(node)];
  const labelled = Array.from(collection('edges', edges), (edge) => {
    const [from, to, chance] = collection('edges', edge as Iterable<unknown>) as typeof edge;
    return [labelOf(from), labelOf(to), chance] as const;
  });
  const byLabel = (place: string, given: ByNode<Node, number>): Record<string, number> =>
    Object.fromEntries(
      Array.from(nodes.entriesOf<number>(given, place), ([node, amount]) => [
        nodes.labels[node],
        amount,
      ]),
    );
  const model = cascadeModel(labelled, {
    ...{ undirected, edgeChances, itemProbability: probability },
    ...{ costs: byLabel('costs', costs), weights: byLabel('weights', weights) },
  });
  const rounds = Array.from(collection('observed', observed), (round, at) => {
    const place = `observed[${at}]`;
    return Array.from(nodes.entriesOf(round, place), ([item, active]) => ({
      item,
      outcome: Array.from(collection(place, active), (node) => nodes.indexOf(node, place)),
    }));
  });
  const report = await plan(model, { ...planning, observed: rounds });
  const kept = Object.fromEntries(
    KEPT.filter((key) => key in report).map((key) => [key, report[key]]),
  );
  return {
    ...(kept as Omit<NextSeeds<Node>, 'seeds'>),
    seeds: report.items.map((label) => nodes.idOf(label)),
  };
}
