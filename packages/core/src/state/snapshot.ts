import type { Instance, Item } from '@subcover/types';

/** Notes an instance's fields and those of its items, and tells later whether they are the same. */
export function snapshotOf<Outcome>(instance: Instance<Outcome>): () => boolean {
  const before = fieldsOf(instance);
  return () => {
    const now = fieldsOf(instance);
    return now.length === before.length && now.every((field, at) => Object.is(field, before[at]));
  };
}

function fieldsOf<Outcome>(instance: Instance<Outcome>): unknown[] {
  const {
    objective,
    items,
    target,
    budget,
    reachable,
    alwaysReachable,
    worlds,
    required = [],
  } = instance;
  const fields: unknown[] = [
    objective,
    items,
    items.length,
    target,
    budget,
    reachable,
    alwaysReachable,
    worlds,
    ...required,
  ];
  // A list that makes its items on demand gives new objects each time.
  for (const item of Array.isArray(items) ? (items as Item<Outcome>[]) : []) {
    fields.push(item.id, item.cost, item.attempts, item.distribution);
  }
  return fields;
}
