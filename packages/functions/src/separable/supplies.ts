import type { Distribution, ItemList, Random } from '@subcover/types';
import { fixedStream } from '@subcover/types/internal';
import { namingItem } from '../outcome-checks.js';
import { Brought, type SeparableRule } from './rule.js';

/** A support larger than this is sampled, as if it were unknown. */
const LARGEST_SUPPORT = 1 << 16;

/** The draws that stand in for it. They give a mean to within a tenth or so, which is enough to plan on. */
const DRAWS = 128;

/** Chances that sum this close to 1 are a certainty. */
const CERTAIN = 1 - 1e-9;

/**
 * What each item may bring to each element, whatever it brings to the others. Item i has the pairs
 * from `starts[i]` up to `starts[i + 1]`, and pair p the offers from `offerStarts[p]`, largest first.
 */
export interface Supplies {
  readonly starts: Int32Array;
  readonly elements: Int32Array;
  readonly offerStarts: Int32Array;
  readonly amounts: Float64Array;
  /** For each offer: the chance of that amount or more. */
  readonly atLeast: Float64Array;
  /** Whether some item's outcomes were sampled. */
  readonly isSampled: boolean;
}

export function suppliesOf<Outcome>(
  items: ItemList<Outcome>,
  rule: SeparableRule<Outcome>,
): Supplies {
  const brought = new Brought(rule.weights);
  const random = fixedStream();
  const table = { starts: [0], elements: [] as number[], offerStarts: [0] };
  const offers = { amounts: [] as number[], atLeast: [] as number[] };
  let isSampled = false;

  for (let index = 0; index < items.length; index++) {
    const item = items.at(index);
    if (item === undefined) break;
    const byElement = new Map<number, Map<number, number>>();
    const known = chancesOf(item.distribution, rule);
    isSampled ||= known === undefined;
    for (const [outcome, chance] of known ?? drawn(item.distribution, random)) {
      namingItem(item, () => brought.by(rule, outcome, index));
      for (let at = 0; at < brought.size; at++) {
        const chances = byElement.get(brought.elements[at]) ?? new Map<number, number>();
        const amount = Math.min(brought.amounts[at], rule.enough);
        byElement.set(
          brought.elements[at],
          chances.set(amount, (chances.get(amount) ?? 0) + chance),
        );
      }
    }
    for (const [element, chances] of byElement) {
      let atLeast = 0;
      for (const [amount, chance] of [...chances].sort(([a], [b]) => b - a)) {
        atLeast += chance;
        offers.amounts.push(amount);
        offers.atLeast.push(atLeast > CERTAIN ? 1 : atLeast);
      }
      table.elements.push(element);
      table.offerStarts.push(offers.amounts.length);
    }
    table.starts.push(table.elements.length);
  }
  return {
    starts: Int32Array.from(table.starts),
    elements: Int32Array.from(table.elements),
    offerStarts: Int32Array.from(table.offerStarts),
    amounts: Float64Array.from(offers.amounts),
    atLeast: Float64Array.from(offers.atLeast),
    isSampled,
  };
}

function chancesOf<Outcome>(
  distribution: Distribution<Outcome>,
  rule: SeparableRule<Outcome>,
): Iterable<[Outcome, number]> | undefined {
  return (
    rule.pieces?.(distribution) ??
    distribution
      .support?.(LARGEST_SUPPORT)
      ?.map(({ outcome, probability }) => [outcome, probability])
  );
}

function drawn<Outcome>(distribution: Distribution<Outcome>, random: Random): [Outcome, number][] {
  return Array.from({ length: DRAWS }, () => [distribution.sample(random), 1 / DRAWS]);
}
