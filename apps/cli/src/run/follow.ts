import { problemOf, Run, type Result } from '@subcover/core';
import type { Observation, Policy, Status } from '@subcover/types';
import { tell } from '../terminal/status-line.js';
import { roundStart } from '../views/run.js';
import { interruptibly } from './interruption.js';
import type { StateFile } from './state-file.js';
import type { Limit, Tried, Trier } from './trier.js';
import type { Kept } from './trier.js';
import { tryRound } from './try-round.js';

export interface FollowOptions<Outcome> {
  readonly state: StateFile<Outcome>;
  readonly trier: Trier<Outcome>;
  readonly jobs: number;
  /** Hears of each try, even one that could not be saved. */
  onTry(kept: Kept<Outcome>): Promise<void>;
}

/** Follows the policy from where the state file stands, until it has no round left to give. */
export async function follow<Outcome>(
  policy: Policy<Outcome>,
  { state, trier, jobs, onTry }: FollowOptions<Outcome>,
): Promise<Status> {
  const problem = problemOf(policy.instance);
  const resultOf = (observation: Observation<Outcome>): Result<Outcome> => ({
    ...observation,
    item: problem.item(observation.item).id,
  });

  for (;;) {
    // Each round starts from what is on disk, so a run that goes on is no different.
    const earlier = state.rounds
      .filter((round) => round.length > 0)
      .map((round) => round.map(resultOf));
    const run = new Run(policy, earlier);
    const step = run.next();
    for (const observation of state.unfinished) run.record(resultOf(observation));
    if (step.status !== 'plan' && state.unfinished.length === 0) return step.status;

    const seen = run.history.seen.clone();
    let { spent } = run.history;
    const count = ({ item, outcome, cost }: Observation<Outcome>): void => {
      seen.add(outcome, item);
      spent += cost ?? problem.item(item).cost;
    };
    const keep = async (tried: Tried<Outcome>): Promise<void> => {
      // The instance may give the item another cost by the time that this is read.
      const { item, cost = problem.item(item).cost } = tried.observation;
      const observation = { ...tried.observation, cost };
      const result = resultOf(observation);
      run.record(result);
      const before = seen.value;
      count(observation);
      const kept = { ...tried, id: result.item, before, value: seen.value, spent };
      await state.add(observation).finally(() => onTry(kept));
    };
    const limitOf = (id: string): Limit<Outcome> | undefined => {
      if (policy.instance.limits === undefined) return undefined;
      const { items, limits } = run.next();
      return { ...policy.instance.limits, seconds: limits?.[items.indexOf(id)] ?? Infinity };
    };
    state.unfinished.forEach(count);

    tell(
      roundStart(step, {
        round: earlier.length + 1,
        rounds: policy.rounds,
        done: state.unfinished.length,
      }),
    );
    await interruptibly((signal) => {
      const start = (id: string): Promise<Tried<Outcome>> =>
        trier.try(problem.indexOf(id), id, signal, limitOf(id));
      return tryRound(
        { jobs, isBatch: step.stopAt === null, pending: () => run.pending(), start, keep },
        signal,
      );
    });
    await state.endRound(step.items.map((id) => problem.indexOf(id)));
  }
}
