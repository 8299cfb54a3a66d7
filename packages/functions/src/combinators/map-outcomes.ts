import type { Item, Shortcuts, SubmodularFunction, Tracker } from '@subcover/types';
import { checkFunction } from '@subcover/types/internal';
import { partsThrough } from './parts.js';

/** A function of richer outcomes, which sees only the part of each that `partOf` picks. */
export function mapOutcomes<Outcome, Part>(
  inner: SubmodularFunction<Part>,
  partOf: (outcome: Outcome) => Part,
): SubmodularFunction<Outcome> {
  checkFunction('partOf', partOf);
  return {
    maximum: inner.maximum,
    smallestGain: inner.smallestGain,
    ...(inner.needsItems && { needsItems: true }),
    tracker: () => new MappedTracker(inner.tracker(), partOf),
    shortcuts(items) {
      const own = inner.shortcuts?.({
        length: items.length,
        at: (index) => mapItem(items.at(index), partOf),
      });
      return own && mapShortcuts(own, partOf);
    },
  };
}

class MappedTracker<Outcome, Part> implements Tracker<Outcome> {
  readonly key?: () => string;

  constructor(
    readonly inner: Tracker<Part>,
    private readonly partOf: (outcome: Outcome) => Part,
  ) {
    this.key = inner.key?.bind(inner);
  }

  get value(): number {
    return this.inner.value;
  }

  gain(outcome: Outcome, item?: number): number {
    return this.inner.gain(this.partOf(outcome), item);
  }

  add(outcome: Outcome, item?: number): void {
    this.inner.add(this.partOf(outcome), item);
  }

  clone(): Tracker<Outcome> {
    return new MappedTracker(this.inner.clone(), this.partOf);
  }
}

/** Larger supports are sampled: mapping hides the element chances that spare listing them. */
const LARGEST_SUPPORT = 4096;

function mapItem<Outcome, Part>(
  item: Item<Outcome> | undefined,
  partOf: (outcome: Outcome) => Part,
): Item<Part> | undefined {
  if (item === undefined) return undefined;
  const { id, cost, attempts, distribution } = item;
  return {
    id,
    cost,
    attempts,
    distribution: {
      sample: (random) => partOf(distribution.sample(random)),
      support: (limit) =>
        distribution
          .support?.(Math.min(limit, LARGEST_SUPPORT))
          ?.map(({ outcome, probability }) => ({ outcome: partOf(outcome), probability })),
    },
  };
}

function mapShortcuts<Outcome, Part>(
  own: Shortcuts<Part>,
  partOf: (outcome: Outcome) => Part,
): Shortcuts<Outcome> {
  const innerOf = (seen: Tracker<Outcome>): Tracker<Part> =>
    (seen as MappedTracker<Outcome, Part>).inner;
  const through = <Rest extends unknown[], Result>(
    shortcut: ((seen: Tracker<Part>, ...rest: Rest) => Result) | undefined,
  ): ((seen: Tracker<Outcome>, ...rest: Rest) => Result) | undefined =>
    shortcut && ((seen, ...rest) => shortcut.call(own, innerOf(seen), ...rest));
  const { view } = own;
  const elementsOf = view?.elementsOf?.bind(view);
  const blendedGain = through(own.blendedGain);
  return {
    forecast: through(own.forecast),
    draft: through(own.draft),
    steps: own.steps,
    expectedGain: through(own.expectedGain),
    largestGain: through(own.largestGain),
    ceiling: through(own.ceiling),
    floor: through(own.floor),
    parts: own.parts && partsThrough(own.parts, innerOf),
    blendedGain:
      blendedGain &&
      ((seen, scenarios) =>
        blendedGain(
          seen,
          scenarios.map((each) => ({ ...each, seen: innerOf(each.seen) })),
        )),
    view: view && {
      ...view,
      needs: (seen) => view.needs(innerOf(seen)),
      elementsOf: elementsOf && ((outcome) => elementsOf(partOf(outcome))),
    },
  };
}
