import type { Estimate, EstimateOptions } from '@subcover/types';
import type { Active } from './active.js';
import { keyFrom, subkey } from './coins.js';
import type { Network } from './network.js';
import { drawSets, type ReverseSets } from './reverse-sets.js';

/** The nodes that an estimate visits at an effort of 1. Twice as many save under 0.3% of the seeds. */
const VISITS = { byNode: 40, byEdge: 4 };

/** A small graph gets this many more, since precision is cheap there. */
const SPARE_VISITS = { byNode: 400, most: 10_000 };

/** No effort takes more visits than this, unless the graph's size does: each holds 16 bytes. */
const MOST_VISITS = 8_000_000;

/** Sets are drawn afresh once this share of the visits is in covered ones, as after a giant spread. */
const STALE = 0.9;

/** A world is cut off only this many standard errors past the deficit. At 0, noise costs 1% of the seeds. */
const ERRORS = 2;

/** What a gain past the cut counts for: enough to break ties, and to order a list's far end. */
const PAST_THE_CUT = 1e-6;

/** Scores rise as deficits shrink, so all are worked out again once the list has grown by this factor. */
const RERANKING = 1.25;

/** Drawing a node into a set, sorting it and reading it back take this many steps. */
export const STEPS_IN_A_VISIT = 20;

export function visitsFor({ size, graph }: Network, effort: number = 1): number {
  const spare = Math.min(SPARE_VISITS.most, SPARE_VISITS.byNode * size);
  const usual = spare + VISITS.byNode * size + VISITS.byEdge * graph.ends.length;
  return Math.ceil(Math.max(size, Math.min(effort * usual, Math.max(usual, MOST_VISITS))));
}

/** Prices every seed at once: it gains the roots of the uncovered sets that hold it. */
export class SpreadEstimate implements Estimate {
  value = 0;
  edition = 0;
  steps = 0;
  private readonly deficit: number;
  private readonly visits: number;
  private readonly key: number;
  private readonly listed: number[] = [];
  /** The chance that each node has declined every attempt that is listed. */
  private readonly unmoved: Float64Array;
  private sample!: ReverseSets;
  /** For each world: its chance, what it may still gain, and what a gain there counts for. */
  private chances!: Float64Array;
  private rooms!: Float64Array;
  private factors!: Float64Array;
  private coveredVisits = 0;
  private rankedAt = 0;
  private mostFromASet = 0;

  constructor(
    private readonly network: Network,
    private readonly active: Active,
    private readonly options: EstimateOptions,
  ) {
    this.deficit = Math.max(0, options.target - active.value);
    this.visits = visitsFor(network, options.effort);
    this.key = keyFrom(options.random);
    this.unmoved = new Float64Array(network.size).fill(1);
    this.draw();
  }

  gain(node: number): number {
    if (this.active.has(node)) return 0;
    const { starts, sets, worldOf, worths } = this.sample;
    const { chances, rooms, factors, deficit } = this;
    let cut = 0;
    let uncut = 0;
    for (let at = starts[node], end = starts[node + 1]; at < end;) {
      const world = worldOf[sets[at]];
      let worth = 0;
      do worth += worths[sets[at++]];
      while (at < end && worldOf[sets[at]] === world);
      cut += factors[world] * Math.min(worth, deficit, rooms[world]);
      uncut += chances[world] * worth;
    }
    // A node that no set holds may gain all the same.
    const unsampled = PAST_THE_CUT * this.unmoved[node] * deficit;
    return this.network.acceptance[node] * (cut + PAST_THE_CUT * (uncut + unsampled));
  }

  gainBound(node: number): number {
    const { starts } = this.sample;
    return (
      (starts[node + 1] - starts[node] + PAST_THE_CUT) * this.mostFromASet +
      PAST_THE_CUT ** 2 * this.deficit
    );
  }

  add(node: number): void {
    const { network, rooms, chances } = this;
    const { starts, sets, worldOf, worths, lengths, worlds } = this.sample;
    const attempt = this.listed.push(node);
    this.unmoved[node] *= 1 - network.acceptance[node];
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const set = sets[at];
      const world = worldOf[set];
      if (worths[set] === 0 || !network.accepts(worlds[world].key, node, attempt)) continue;
      this.value += chances[world] * worths[set];
      this.coveredVisits += lengths[set];
      rooms[world] = Math.max(0, rooms[world] - worths[set]);
      worths[set] = 0;
      this.weigh(world);
    }
    if (this.coveredVisits > STALE * this.visits && this.value < this.options.target) this.draw();
    else if (this.options.stopAt !== undefined && attempt >= RERANKING * this.rankedAt)
      this.renew();
  }

  private draw(): void {
    const { network, active, deficit, listed, visits } = this;
    const key = subkey(this.key, listed.length);
    this.sample = drawSets(network, { active, deficit, listed, key, visits });
    const { worlds } = this.sample;
    const total = worlds.reduce((sum, { weight }) => sum + weight, 0);
    this.chances = new Float64Array(worlds.length);
    this.rooms = new Float64Array(worlds.length);
    this.factors = new Float64Array(worlds.length);
    this.value = active.value;
    worlds.forEach(({ weight, value, noise }, world) => {
      const left = Math.max(0, deficit - value);
      this.chances[world] = weight / total;
      this.rooms[world] = left + ERRORS * Math.sqrt(left * noise);
      this.value += (weight / total) * value;
      this.weigh(world);
    });
    this.coveredVisits = 0;
    this.steps += STEPS_IN_A_VISIT * visits;
    this.renew();
  }

  /** A score counts a gain as a share of its world's deficit, unless the round has stopped there. */
  private weigh(world: number): void {
    const { target, stopAt } = this.options;
    const room = this.rooms[world];
    const hasStopped = room <= target - (stopAt ?? target) + 1e-9 * this.deficit;
    const share = stopAt === undefined ? 1 : this.deficit / room;
    this.factors[world] = hasStopped ? 0 : this.chances[world] * share;
  }

  private renew(): void {
    this.rankedAt = this.listed.length;
    this.edition++;
    const { worths, worldOf } = this.sample;
    const { factors, chances } = this;
    let most = 0;
    for (let set = 0; set < worths.length; set++)
      most = Math.max(
        most,
        worths[set] * (factors[worldOf[set]] + PAST_THE_CUT * chances[worldOf[set]]),
      );
    this.mostFromASet = most;
  }
}
