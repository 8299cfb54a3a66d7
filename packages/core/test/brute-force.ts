export function valueOf({ objective }, outcomes) {
  const tracker = objective.tracker();
  for (const outcome of outcomes) tracker.add(outcome);
  return tracker.value;
}

/** The mean of `measure(outcomes)` over every way in which the listed items may turn out. */
export function expectation(instance, list, measure, outcomes = []) {
  if (list.length === 0) return measure(outcomes);
  let sum = 0;
  for (const { outcome, probability } of instance.items[list[0]].distribution.support(1e6)) {
    sum += probability * expectation(instance, list.slice(1), measure, [...outcomes, outcome]);
  }
  return sum;
}

/** The outcome of every item in one trial of a simulator. */
export function worldOf({ items }, worlds, trial) {
  return Array.from({ length: items.length }, (_, item) =>
    items.at(item).distribution.sample(worlds.derive(trial).stream(item)),
  );
}
