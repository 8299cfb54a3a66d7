import type { Instance, Item } from '@subcover/types';
import { GOAL_OPTIONS } from '../goal/options.js';

/** Notes an instance's fields and those of its items, and tells later whether they are the same. */
export function snapshotOf<Outcome>(instance: Instance<Outcome>): () => boolean {
  const before = fieldsOf(instance);
  return () => {
    const now = fieldsOf(instance);
    return now.length === before.length && now.every((field, at) => Object.is(field, before[at]));
  };
}

function fieldsOf<Outcome>(instance: Instance<Outcome>): unknown[] {
  const { objective, items, worlds, alwaysReachable } = instance;
  const goal = GOAL_OPTIONS.flatMap((option): unknown => instance[option]);
  const fields = [objective, items, items.length, worlds, alwaysReachable, ...goal];
  // A list that makes its items on demand gives new objects each time.
  for (const item of Array.isArray(items) ? (items as Item<Outcome>[]) : []) {
    fields.push(item.id, item.cost, item.attempts, item.distribution);
  }
  return fields;
}
