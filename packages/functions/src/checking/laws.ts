import { show } from './show.js';

/** Differences within this share of the values compared are rounding. */
const ROUNDING = 1e-9;

export type Law = 'zero' | 'monotone' | 'order' | 'submodular';

/** The outcomes on which a law is tried. */
export interface Example<Outcome> {
  readonly seen: readonly Outcome[];
  /** One or two further outcomes, or none for the law `zero`. */
  readonly added: readonly Outcome[];
}

type Evaluate<Outcome> = (outcomes: readonly Outcome[]) => number;

/** How the example breaks the law, or undefined if it does not. */
export function breachOf<Outcome>(
  law: Law,
  f: Evaluate<Outcome>,
  { seen, added }: Example<Outcome>,
): string | undefined {
  const [first, second] = added;
  const before = f(seen);
  if (law === 'zero') return before === 0 ? undefined : `no outcomes are worth ${before}, not 0`;

  const after = f([...seen, ...added]);
  const slack = Number.isFinite(after) ? ROUNDING * Math.abs(after) : 0;
  if (law === 'monotone') {
    if (!Number.isFinite(before) || (Number.isFinite(after) && after >= before - slack)) {
      return undefined;
    }
    return `adding ${show(first)} to ${show(seen)} takes the value from ${before} to ${after}`;
  }
  if (law === 'order') {
    const swapped = [...seen, second, first];
    if (!(Math.abs(f(swapped) - after) > slack)) return undefined;
    return `${show([...seen, ...added])} is worth ${after}, but ${show(swapped)} is worth ${f(swapped)}`;
  }
  const early = f([...seen, second]) - before;
  const late = after - f([...seen, first]);
  if (!(late > early + slack)) return undefined;
  return `${show(second)} adds ${early} to ${show(seen)}, but ${late} to ${show([...seen, first])}`;
}
