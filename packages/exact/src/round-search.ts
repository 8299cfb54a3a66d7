import { AdaptiveSearch } from './adaptive-search.js';
import { bestOrder, type Plan } from './order-search.js';
import { isCheaper, itemsIn, type Space } from './space.js';
import { certain, Spread } from './spread.js';

/** What setting up a longer list, or a last round, counts as. */
const SETUP_STEPS = 150;

/**
 * The best list and stop value for a number of rounds left, by branch and bound. The best adaptive
 * policy gives the bounds, as no policy with fewer rounds can beat it.
 */
export class RoundSearch<Outcome> {
  private readonly adaptive: AdaptiveSearch<Outcome>;
  /** By rounds left, and then by position. */
  private readonly plans: Map<number, Plan>[] = [];

  constructor(readonly space: Space<Outcome>) {
    this.adaptive = new AdaptiveSearch(space);
  }

  /** An empty list if the run is over. */
  plan(state: number, left: number, rounds: number): Plan {
    const { space, adaptive } = this;
    if (rounds < 1 || space.isOver(state, left)) return { list: [], stop: 0, cost: 0 };
    left &= space.states.useful(state);
    const count = itemsIn(left).length;
    if (rounds >= count) {
      return { list: [adaptive.choice(state, left)], stop: 0, cost: adaptive.cost(state, left) };
    }
    const known = (this.plans[rounds] ??= new Map());
    const number = space.numberOf(state, left);
    let plan = known.get(number);
    if (plan === undefined) {
      space.work.spend(SETUP_STEPS * count);
      plan = rounds === 1 ? bestOrder(space, state, left) : this.search(state, left, rounds);
      known.set(number, plan);
    }
    return plan;
  }

  private search(state: number, all: number, rounds: number): Plan {
    const { space, adaptive } = this;
    const { states, problem, costs } = space;
    const floor = adaptive.cost(state, all);
    const later = (spread: Spread, left: number): number =>
      spread.sum((each) => this.plan(each, left, rounds - 1).cost);
    const laterAtBest = (spread: Spread, left: number): number =>
      spread.sum((each) => adaptive.cost(each, left));

    let best: Plan = { list: [], stop: 0, cost: Infinity };
    // Each pass stops at a lower deficit: just below the largest at which the last pass stopped.
    for (let largest = states.deficit(state); largest > 0 && isCheaper(floor, best.cost);) {
      const stop = Math.max(0, largest - problem.tolerance);
      const cheapestTo = new Map<number, number>();
      const before = best;
      largest = 0;

      // `spent` has the round so far, and all later rounds of the runs that have stopped.
      const extend = (list: number[], left: number, spread: Spread, spent: number): void => {
        if (!isCheaper(spent, cheapestTo.get(left) ?? Infinity)) return;
        cheapestTo.set(left, spent);
        const steps = itemsIn(spread.size > 0 ? left : 0).map((item) => {
          const [going, stopped, rest] = [new Spread(), new Spread(), left ^ (1 << item)];
          space.work.spend(SETUP_STEPS);
          space.advance(spread, item, stop, going, stopped);
          for (const each of stopped.states.subarray(0, stopped.size)) {
            largest = Math.max(largest, states.deficit(each));
          }
          const paid = spent + costs[item] * spread.sum();
          const ahead = laterAtBest(going, rest);
          const bound = paid + ahead + laterAtBest(stopped, rest);
          return { item, going, stopped, rest, paid, ahead, bound };
        });
        if (list.length > 0) {
          const cost = spent + later(spread, left);
          if (isCheaper(cost, best.cost)) best = { list, stop, cost };
        }
        for (const step of steps.sort((a, b) => a.bound - b.bound)) {
          if (!isCheaper(step.bound, best.cost)) break;
          const total = step.paid + later(step.stopped, step.rest);
          if (!isCheaper(total + step.ahead, best.cost)) continue;
          extend([...list, step.item], step.rest, step.going, total);
        }
      };
      extend([], all, certain(state), 0);
      // Every stop from `largest` up acts alike, and that one is a value that can come about.
      if (best !== before) best = { ...best, stop: largest };
    }
    return best;
  }
}
