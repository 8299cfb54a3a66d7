// Simulated annealing for partial covers (Kirkpatrick, Gelatt and Vecchi, Science 220, 1983).
// The energy is the cost plus a price on the deficit, and that price keeps adjusting so that the
// selection hovers around the target.
import { Journal } from '../model/journal.js';
import { costOf, sizeOf } from '../model/problem.js';
import type { Steps } from '../model/problem.js';
import { indicesWhere } from '../model/rows.js';
import { Selection } from '../model/selection.js';
import type { Subproblem } from '../model/subproblem.js';
import type { Context } from '../search/context.js';
import { greedyCover } from './greedy.js';

/** The first and last temperatures, as shares of the mean cost of a chosen item. */
const HOT = 0.15;
const COLD = 0.03;
/** Some runs start up to this many times hotter, which problems with few, large items need. */
const HOTTEST = 8;
/** Weight beyond the target is worth this share of weight short of it. */
const SURPLUS_WORTH = 0.7;
/** The factor by which the price of the deficit moves after each sweep. */
const ADJUSTMENT = 1.01;
/** A move that raises the energy by this many temperatures is refused without a draw. */
const HOPELESS = 12;

/** Cools once from `start` over this much work, and offers the cheapest covers that it meets. */
export function* anneal(
  problem: Subproblem,
  { start, work }: { start: Int32Array; work: number },
  context: Context,
): Steps {
  const annealer = new Annealer(problem, start, context);
  const meanCost = costOf(problem, start) / start.length;
  const { meter, random } = context;
  const hot = HOT * HOTTEST ** (random() ** 2);
  const began = meter.spent;
  while (meter.spent < began + work) {
    annealer.advance(meanCost * hot * (COLD / hot) ** ((meter.spent - began) / work));
    yield;
  }
  context.best.offer(problem, greedyCover(problem, meter, { start: annealer.items() }));
}

class Annealer {
  private readonly selection: Selection;
  private readonly journal: Journal;
  private price: number;
  private allowance = 0;
  private target: number;
  /** The rank of the selection in the journal, if it has not been offered yet. */
  private savedRank = Infinity;

  constructor(
    private readonly problem: Subproblem,
    start: Int32Array,
    private readonly context: Context,
  ) {
    const { weights, prices } = problem;
    this.selection = new Selection(problem, weights, context.meter);
    for (const item of start) this.selection.add(item);
    this.target = problem.target;
    this.journal = new Journal(this.selection.chosen);
    this.price = prices.reduce(
      (most, price, element) => Math.max(most, price / weights[element]),
      costOf(problem, start) / problem.deficit,
    );
  }

  advance(temperature: number): void {
    const { problem } = this;
    const { best, meter } = this.context;
    const until = meter.spent + 10 * sizeOf(problem);
    this.allowance = best.allowance(problem);
    this.selection.deficit += best.target - this.target;
    this.target = best.target;
    this.savedRank = Infinity;
    while (meter.spent < until) {
      this.sweep(temperature);
      this.price *= this.selection.deficit > 0 ? ADJUSTMENT : 1 / ADJUSTMENT;
    }
    if (this.savedRank < Infinity) best.offer(problem, this.journal.savedItems());
  }

  items(): Int32Array {
    const { chosen } = this.selection;
    return indicesWhere(chosen.length, (item) => chosen[item] === 1);
  }

  /** Gives each item one chance to move. */
  private sweep(temperature: number): void {
    const { selection, journal, price } = this;
    const { chosen, scores } = selection;
    const { costs } = this.problem;
    const { best, meter, random } = this.context;
    for (let item = 0; item < costs.length; item++) {
      const sign = chosen[item] ? -1 : 1;
      const { deficit } = selection;
      const rise =
        sign * costs[item] + price * (bent(deficit - sign * scores[item]) - bent(deficit));
      if (rise > HOPELESS * temperature) continue;
      meter.spent += 20;
      if (random() * (1 + Math.exp(rise / temperature)) > 1) continue;
      if (chosen[item]) selection.remove(item);
      else selection.add(item);
      journal.note(item);
      if (selection.deficit > 0 || selection.cost > this.allowance) continue;
      const rank = best.rank(selection.cost, -selection.deficit);
      if (rank >= this.savedRank) continue;
      journal.save();
      this.savedRank = rank;
    }
    meter.spent += 4 * costs.length;
  }
}

function bent(deficit: number): number {
  return deficit > 0 ? deficit : SURPLUS_WORTH * deficit;
}
