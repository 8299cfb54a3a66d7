import { InputError, type Instance, type Item } from '@subcover/types';
import { fixedStream } from '@subcover/types/internal';
import { checkSpelling } from '@subcover/types/internal';
import { GOAL_OPTIONS } from '../goal/options.js';
import { someOutcomes } from '../state/smallest-gain.js';

const PROBED_ITEMS = 8;

export function placeOf(id: string): string {
  return `item ${JSON.stringify(id)}`;
}

/** Refuses, for callers without types, what would otherwise pass for an empty instance. */
export function checkShape<Outcome>(instance: Instance<Outcome>): void {
  if (typeof instance?.objective?.tracker !== 'function') {
    throw new InputError('objective', 'give the instance a function, such as coverage(elements).');
  }
  checkSpelling(instance, GOAL_OPTIONS);
  const { items, worlds } = instance;
  if (worlds !== undefined && typeof worlds?.given !== 'function') {
    throw new InputError('worlds', 'they have no given(). For a log, give pastRuns(runs).');
  }
  if (typeof items?.length !== 'number' || typeof items.at !== 'function') {
    throw new InputError('items', 'they are not a list. Give an array: for a Set, [...items].');
  }
  // A list that makes its items on demand would have to make every distribution.
  for (const item of Array.isArray(items) ? (items as Item<Outcome>[]) : []) {
    if (typeof item?.distribution?.sample === 'function') {
      if (item.attempts === undefined) checkSpelling(item, ['attempts']);
      continue;
    }
    const fix = 'Give it one, such as sure(elements) or allOrNothing(elements, 0.8).';
    throw new InputError(placeOf(item?.id), `it has no distribution. ${fix}`);
  }
}

/** Tries a few outcomes, for the two slips in a family that would give wrong figures and no error. */
export function checkSharing<Outcome>({ objective, items }: Instance<Outcome>): void {
  const random = fixedStream();
  for (let probe = 0; probe < Math.min(PROBED_ITEMS, items.length); probe++) {
    const stride = Math.max(1, Math.floor(items.length / PROBED_ITEMS));
    const { id, distribution } = items.at(probe * stride) as Item<Outcome>;
    const source = objective.needsItems ? probe * stride : undefined;
    const [original, other] = [objective.tracker(), objective.tracker()];
    for (const outcome of someOutcomes(distribution, random)) {
      const gain = gainOrZero(() => original.gain(outcome, source));
      if (!(gain > 0)) continue;
      original.clone().add(outcome, source);
      if (original.value !== 0 || original.gain(outcome, source) < gain / 2) {
        const fix = 'Make clone() copy all that add() changes, such as a Set or an array.';
        throw new InputError(
          "the function's tracker",
          `adding to a clone changed the original. ${fix}`,
        );
      }
      other.add(outcome, source);
      if (original.gain(outcome, source) < gain / 2) {
        throw new InputError(
          "the function's tracker",
          'two of them share their state. Make tracker() start afresh.',
        );
      }
      break;
    }
    if (distribution.support === undefined && reusesItsList(() => distribution.sample(random))) {
      throw new InputError(
        placeOf(id),
        'its sample() changed an outcome that it gave before. Return a new array each time.',
      );
    }
  }
}

/** An outcome that the function refuses is reported where it is met, with its item. */
function gainOrZero(gain: () => number): number {
  try {
    return gain();
  } catch (error) {
    if (error instanceof InputError) return 0;
    throw error;
  }
}

function reusesItsList(sample: () => unknown): boolean {
  const first = sample();
  if (!Array.isArray(first) && !ArrayBuffer.isView(first)) return false;
  const list = first as ArrayLike<unknown>;
  const before = Array.from(list);
  const hasChanged = (): boolean =>
    list.length !== before.length || before.some((entry, at) => !Object.is(entry, list[at]));
  return Array.from({ length: PROBED_ITEMS }).some(() => sample() === first && hasChanged());
}
