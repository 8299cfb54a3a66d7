import {
  checkCount,
  type History,
  type Observation,
  type Policy,
  type RandomSource,
  type Round,
} from '@subcover/types';
import { historyOf, Ledger } from '../state/history.js';
import { problemOf, type Problem } from '../state/problem.js';
import { mayReachTarget, statusOf } from '../state/status.js';
import { LazyList } from './lazy-list.js';
import { claim, firstTrue, hasStopped } from './round-rules.js';
import type { Trials } from './trials.js';

export interface SimulatorOptions<Outcome> {
  /** Decides outcomes, by trial and item alone: policies given the same source meet the same worlds. */
  readonly worlds: RandomSource;
  /** Where every trial starts. Default: at the beginning. */
  readonly history?: History<Outcome>;
}

/** Plays a policy in numbered, imagined worlds. It plans the first round once for all of them. */
export class Simulator<Outcome> {
  /** The round that every trial starts with, or undefined if there is none to play. */
  readonly firstRound: Round | undefined;
  private readonly problem: Problem<Outcome>;
  private readonly start: History<Outcome>;
  private readonly worlds: RandomSource;

  constructor(
    private readonly policy: Policy<Outcome>,
    { worlds, history = historyOf(policy.instance) }: SimulatorOptions<Outcome>,
  ) {
    this.problem = problemOf(policy.instance);
    this.start = new Ledger(this.problem, history);
    this.worlds = worlds;
    if (statusOf(policy, this.start) !== 'plan') return;
    const round = policy.nextRound(this.start);
    this.firstRound = { ...round, items: new LazyList(round.items) };
  }

  /** The history at the end of one trial. */
  play(trial: number): History<Outcome> {
    const { policy, problem } = this;
    const world = this.worlds.derive(trial);
    // The policy sees the ledger, which learns of a round only when it is over.
    const ledger = new Ledger(problem, this.start);
    const live = ledger.seen.clone();
    const taken = ledger.tried.slice();

    for (let round = this.firstRound; round !== undefined; round = policy.nextRound(ledger)) {
      const observations: Observation<Outcome>[] = [];
      for (const item of round.items) {
        claim(policy, taken, item);
        const outcome = problem.distribution(item).sample(world.stream(item));
        live.add(outcome);
        observations.push({ item, outcome });
        if (hasStopped(problem, round, observations.length, live.value)) break;
      }
      if (observations.length === 0) break;
      ledger.record(observations);
      if (problem.reaches(live.value)) return ledger;
      if (ledger.rounds.length >= (policy.rounds ?? Infinity)) break;
    }
    return this.untilHopeless(ledger);
  }

  /** The trials numbered from `from` up to, but not including, `to`. */
  run(from: number, to: number): Trials {
    checkCount('from', from, 0);
    checkCount('to', to, from);
    const costs = new Float64Array(to - from);
    const reached = new Uint8Array(to - from);
    const firstRoundTries = new Int32Array(to - from);
    for (let at = 0; at < to - from; at++) {
      const { rounds, seen } = this.play(from + at);
      const played = rounds.slice(this.start.rounds.length);
      for (const round of played)
        for (const { item } of round) costs[at] += this.problem.costs[item];
      reached[at] = this.problem.reaches(seen.value) ? 1 : 0;
      firstRoundTries[at] = played[0]?.length ?? 0;
    }
    return { from, costs, reached, firstRoundTries };
  }

  /**
   * A user stops between rounds once the target has no chance left. Only a failed trial can have
   * passed that point, so it is found afterwards, and the others never pay for the check.
   */
  private untilHopeless(ended: History<Outcome>): History<Outcome> {
    const played = ended.rounds.slice(this.start.rounds.length);
    const after = (count: number): History<Outcome> => {
      const ledger = new Ledger(this.problem, this.start);
      for (const round of played.slice(0, count)) ledger.record(round);
      return ledger;
    };
    const { instance } = this.policy;
    return after(firstTrue(played.length, (count) => !mayReachTarget(instance, after(count))));
  }
}
