import type { CoverageData } from '@subcover/model';
import { subkey, toss } from './coins.js';
import { graphOf, reversed, type Graph } from './graph.js';
import { LiveEdges } from './live-edges.js';

/** A cascade's model, laid out for searches in both directions. */
export class Network {
  readonly size: number;
  readonly graph: Graph;
  readonly weights: Float64Array;
  /** The chance that each node accepts when it is asked to be a seed. */
  readonly acceptance: Float64Array;
  readonly forwards: LiveEdges;
  private knownBackwards: LiveEdges | undefined;

  constructor(model: CoverageData) {
    const { weights, branchStarts, branchProbabilities } = model;
    this.size = weights.length;
    this.graph = graphOf(model);
    this.weights = weights;
    this.acceptance = weights.map((_, node) =>
      branchStarts[node] < branchStarts[node + 1] ? branchProbabilities[branchStarts[node]] : 0,
    );
    this.forwards = new LiveEdges(this.graph);
  }

  get backwards(): LiveEdges {
    return (this.knownBackwards ??= new LiveEdges(reversed(this.graph)));
  }

  /** Each attempt has a coin of its own, apart from those of the edges. */
  accepts(world: number, node: number, attempt: number): boolean {
    const chance = this.acceptance[node];
    return chance === 1 || toss(subkey(world, -2 - node), attempt) < chance;
  }

  weightOf(nodes: Iterable<number>): number {
    let weight = 0;
    for (const node of nodes) weight += this.weights[node];
    return weight;
  }
}
