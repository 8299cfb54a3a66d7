import { isCheaper, itemsIn, lowest, type Space } from './space.js';
import { certain, Spread } from './spread.js';
import { tooLarge } from './work.js';

/** There are two numbers for every subset of the items. */
const MOST_ITEMS = 23;

/** A round, and the expected cost of playing it and then going on as well as possible. */
export interface Plan {
  readonly list: readonly number[];
  /** The deficit at or below which the round stops. */
  readonly stop: number;
  readonly cost: number;
}

/**
 * The best last round. Whether a list goes on past its head depends only on the set of items in the
 * head, so the best order is a shortest path through the subsets.
 */
export function bestOrder<Outcome>(space: Space<Outcome>, state: number, left: number): Plan {
  if (space.isOver(state, left)) return { list: [], stop: 0, cost: 0 };
  const items = itemsIn(left & space.states.useful(state));
  if (items.length > MOST_ITEMS) throw tooLarge(`over ${MOST_ITEMS} items are to be put in order`);
  const all = 2 ** items.length - 1;
  space.work.spend(all * (1 + items.length / 8));

  const going = chancesOfGoingOn(space, state, items);
  const costs = items.map((item) => space.costs[item]);
  const rest = new Float64Array(all + 1);
  const costVia = (head: number, next: number): number =>
    costs[next] * going[head] + rest[head | (1 << next)];
  for (let head = all - 1; head >= 0; head--) {
    if (going[head] === 0) continue;
    let best = Infinity;
    for (let bits = all ^ head; bits !== 0; bits &= bits - 1) {
      const cost = costVia(head, lowest(bits));
      if (cost < best) best = cost;
    }
    rest[head] = best;
  }

  const list: number[] = [];
  for (let head = 0; going[head] > 0;) {
    const [next] = itemsIn(all ^ head).filter((at) => !isCheaper(rest[head], costVia(head, at)));
    list.push(items[next]);
    head |= 1 << next;
  }
  return { list, stop: 0, cost: rest[0] };
}

/** For each subset, the chance that it falls short, or 0 if a list loses nothing by ending there. */
function chancesOfGoingOn<Outcome>(
  space: Space<Outcome>,
  state: number,
  items: readonly number[],
): Float64Array {
  const { starts } = space;
  const going = new Float64Array(2 ** items.length);
  const every = items.reduce((bits, item) => bits | (1 << item), 0);
  const doomed = 1 - space.chance(state, every);
  const spreads = [certain(state), ...items.map(() => new Spread())];
  // An item is tried more often the later it comes here, so those with few outcomes come last.
  const outcomes = (at: number): number => starts[items[at] + 1] - starts[items[at]];
  const turns = [...items.keys()].sort((a, b) => outcomes(b) - outcomes(a));

  const visit = (head: number, left: number, depth: number, firstTurn: number): void => {
    const spread = spreads[depth];
    const short = spread.sum();
    if (short <= doomed + 1e-9 && spread.sum((each) => space.chance(each, left)) === 0) return;
    going[head] = short;
    for (let turn = firstTurn; turn < turns.length; turn++) {
      const at = turns[turn];
      spreads[depth + 1].clear();
      space.advance(spread, items[at], 0, spreads[depth + 1]);
      visit(head | (1 << at), left ^ (1 << items[at]), depth + 1, turn + 1);
    }
  };
  visit(0, every, 0, 0);
  return going;
}
