import { historyOf, problemOf, type Problem } from '@subcover/core';
import { evidenceOf, goalOf, type Evidence, type Goal } from '@subcover/core/internal';
import { randomSource } from '@subcover/distributions';
import { familyNamed } from '@subcover/families';
import { modelInstance, type CoverageModel, type Covered } from '@subcover/model';
import type { History, Instance, ItemList, RandomSource } from '@subcover/types';
import type { PolicyMaker } from '../policies/maker.js';
import type { GoalFields, Request, SharedModel } from './request.js';

/** What to plan for: a model as files give it, or an instance of any family. */
export type Source<Outcome = Covered> = CoverageModel | Instance<Outcome>;

/** A request brought to life on one thread. */
export interface Setup<Outcome> {
  readonly request: Request<Outcome>;
  readonly makers: readonly PolicyMaker<Outcome>[];
  /** The instance as it was given, and with the request's goal. */
  readonly given: Instance<Outcome>;
  readonly instance: Instance<Outcome>;
  readonly problem: Problem<Outcome>;
  readonly goal: Goal<Outcome>;
  readonly evidence: Evidence<Outcome>;
  readonly history: History<Outcome>;
  /** The policies' own randomness. */
  readonly random: RandomSource;
  /** What decides the outcomes in trials. No policy has seen it. */
  readonly worlds: RandomSource;
}

export function isModel<Outcome>(source: Source<Outcome>): source is CoverageModel {
  return !('objective' in source);
}

export async function instanceOfModel(
  { data, table }: SharedModel,
  itemIds?: readonly string[],
): Promise<Instance<Covered>> {
  const model = { ...data, itemIds };
  return table ? modelInstance(model, { table }) : familyNamed(data.family?.name).instance(model);
}

/** What a setup is made from. */
type Origin<Outcome> = Pick<Setup<Outcome>, 'given' | 'makers' | 'request'>;

export function setupOf<Outcome>(origin: Origin<Outcome>): Setup<Outcome> {
  const { given, request } = origin;
  const items = itemsOf(given.items, request);
  // The promise was made for the instance's own items and target.
  const alwaysReachable =
    given.alwaysReachable && items === given.items && request.goal.target === given.target;
  const required = [...new Set([...(given.required ?? []), ...(request.goal.required ?? [])])];
  const limits = request.goal.limits as Instance<Outcome>['limits'];
  return setupOn({ ...given, ...request.goal, required, limits, items, alwaysReachable }, origin);
}

export function withGoal<Outcome>(origin: Origin<Outcome>, changes: GoalFields): Setup<Outcome> {
  const { request } = origin;
  return setupOf({ ...origin, request: { ...request, goal: { ...request.goal, ...changes } } });
}

/** The same request on another instance, such as one that knows only part of a log. */
export function setupOn<Outcome>(
  instance: Instance<Outcome>,
  { given, makers, request }: Origin<Outcome>,
): Setup<Outcome> {
  const source = randomSource(request.seed);
  const problem = problemOf(instance);
  return {
    request,
    makers,
    given,
    instance,
    problem,
    goal: goalOf(problem),
    evidence: evidenceOf(problem),
    history: historyOf(instance, request.observed),
    random: source.derive('policy'),
    worlds: source.derive('worlds'),
  };
}

/** A forbidden item has no attempts, beyond those that it has had already. */
function itemsOf<Outcome>(
  items: ItemList<Outcome>,
  { forbidden, attempts, observed, goal }: Request<Outcome>,
): ItemList<Outcome> {
  if (forbidden.length === 0 && attempts === undefined) return items;
  const made = new Map(forbidden.map((item) => [item, 0]));
  // With limits, tries are not counted against attempts.
  for (const { item } of goal.limits ? [] : observed.flat())
    if (made.has(item)) made.set(item, (made.get(item) ?? 0) + 1);
  return {
    length: items.length,
    at(index) {
      const item = items.at(index);
      return item && { ...item, attempts: made.get(index) ?? item.attempts ?? attempts };
    },
  };
}

/** A measure of the work in one pass over the instance. */
export function sizeOf<Outcome>({ costs, shortcuts: { view } }: Problem<Outcome>): number {
  return view ? costs.length + view.weights.length + view.byItem.columns.length : 30 * costs.length;
}
