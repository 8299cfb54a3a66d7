import { problemOf, type Problem } from '@subcover/core';
import type { History, Instance, OfferVisitor, Parts } from '@subcover/types';
import { fixedStream } from '@subcover/types/internal';

/** A part is not worth naming beside one that the item does this many times more for. */
const DWARFED = 20;

/** So many scenarios show what a spare item is for, as long as playing them takes no more steps than this. */
const SCENARIOS = { most: 16, steps: 2e7 };

/** The parts of the goal that an item is in a list for, the one that it does most for first. */
export type Purpose = readonly number[];

/** For each item of a list: the parts that it may be the one to serve, after the items before it. */
export function purposesOf<Outcome>(
  instance: Instance<Outcome>,
  history: History<Outcome>,
  list: readonly number[],
): Purpose[] {
  const problem = problemOf(instance);
  const { parts } = problem.shortcuts;
  if (parts === undefined) return list.map(() => []);
  const next = parts.listing?.(history.seen) ?? inScenarios(problem, parts, history, list.length);
  const gains = new Float64Array(parts.count);
  return list.map((item) => {
    const served: number[] = [];
    next(item, (part, gain, chance) => {
      if (gains[part] === 0 && gain * chance > 0) served.push(part);
      gains[part] += gain * chance;
    });
    const most = served.reduce((largest, part) => Math.max(largest, gains[part]), 0);
    const purpose = served.filter((part) => DWARFED * gains[part] >= most);
    purpose.sort((a, b) => gains[b] - gains[a]);
    for (const part of served) gains[part] = 0;
    return purpose;
  });
}

function inScenarios<Outcome>(
  problem: Problem<Outcome>,
  parts: Parts<Outcome>,
  { seen, tried }: History<Outcome>,
  length: number,
): (item: number, visit: OfferVisitor) => void {
  const affordable = SCENARIOS.steps / (length * (problem.shortcuts.steps?.gain ?? 1));
  const count = problem.isCertain(tried) ? 1 : Math.min(SCENARIOS.most, Math.ceil(affordable));
  const scenarios = Array.from({ length: count }, () => seen.clone());
  const random = fixedStream();
  return (item, visit) => {
    for (const scenario of scenarios) {
      parts.offers(scenario, item, visit);
      problem.imagine(scenario, item, random);
    }
  };
}
