import {
  checkCount,
  checkRandomSource,
  type History,
  type Observation,
  type Policy,
  type RandomSource,
  type Round,
  type World,
} from '@subcover/types';
import { worldsAfter } from '../evidence/worlds.js';
import { goalOf } from '../goal/goal-of.js';
import type { Goal } from '../goal/goal.js';
import { limitedTry } from '../goal/time-limits.js';
import { firstTrue } from '../rules/first-true.js';
import { checkListed, roundOf, StopRule } from '../rules/round.js';
import { reasonOf } from '../rules/status.js';
import { historyOf, Ledger } from '../state/history.js';
import { problemOf, type Problem } from '../state/problem.js';
import { LazyList } from './lazy-list.js';
import { tailOf } from './tail.js';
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
  private readonly goal: Goal<Outcome>;
  private knownTail: [Float64Array | undefined] | undefined;
  private readonly start: History<Outcome>;
  private readonly worldOf: (trial: number) => World<Outcome>;

  constructor(
    private readonly policy: Policy<Outcome>,
    options: SimulatorOptions<Outcome>,
  ) {
    checkRandomSource('worlds', options?.worlds);
    const { worlds, history = historyOf(policy.instance) } = options;
    this.problem = problemOf(policy.instance);
    this.goal = goalOf(this.problem);
    this.start = new Ledger(this.problem, history);
    const draw = worldsAfter(this.problem, this.start);
    this.worldOf = (trial) => draw(worlds.derive(trial));
    if (reasonOf(policy, this.start) !== null) return;
    const round = roundOf(policy, this.start);
    this.firstRound = { ...round, items: new LazyList(round.items) };
  }

  /** The history at the end of one trial. */
  play(trial: number): History<Outcome> {
    return this.playIn(this.worldOf(trial));
  }

  /** The history at the end of a run in this world. */
  playIn(world: World<Outcome>): History<Outcome> {
    const { policy, problem } = this;
    const live = new Ledger(problem, this.start);
    // The policy sees a ledger of its own, which learns of a round only when it is over.
    let ledger: Ledger<Outcome> | undefined;

    for (let round = this.firstRound; round !== undefined; round = roundOf(policy, ledger)) {
      const observations = this.playRound(round, live, world);
      if (observations.length === 0) break;
      live.rounds.push(observations);
      if (problem.reaches(live.seen.value)) return live;
      if (live.rounds.length >= (policy.rounds ?? Infinity)) break;
      if (this.goal.isMet(live.seen, live.tried)) break;
      if (ledger === undefined) ledger = new Ledger(problem, live);
      else ledger.record(observations);
    }
    return this.untilGivenUp(live);
  }

  /** The trials numbered from `from` up to, but not including, `to`. */
  run(from: number, to: number, worldOf: (trial: number) => World<Outcome> = this.worldOf): Trials {
    checkCount('from', from, 0);
    checkCount('to', to, from);
    const { problem } = this;
    const costs = new Float64Array(to - from);
    const reached = new Uint8Array(to - from);
    const firstRoundTries = new Int32Array(to - from);
    const values = this.goal.ranksBy === 'value' ? new Float64Array(to - from) : undefined;
    const tries = problem.runs && new Int32Array(problem.costs.length);
    for (let at = 0; at < to - from; at++) {
      const { rounds, seen, tried } = this.playIn(worldOf(from + at));
      const played = rounds.slice(this.start.rounds.length);
      for (const round of played) {
        for (const { item, cost = problem.charges[item] } of round) {
          costs[at] += cost;
          if (tries) tries[item]++;
        }
      }
      reached[at] = Number(this.goal.isMet(seen, tried));
      firstRoundTries[at] = played[0]?.length ?? 0;
      if (values) values[at] = Math.min(seen.value, problem.target);
    }
    const tail = (this.knownTail ??= [tailOf(problem, this.start)])[0];
    return {
      from,
      costs,
      reached,
      firstRoundTries,
      ...(values && { values }),
      ...(tail && { tail }),
      ...(tries && { tries }),
    };
  }

  private playRound(
    round: Round,
    live: Ledger<Outcome>,
    world: World<Outcome>,
  ): Observation<Outcome>[] {
    const rule = new StopRule(this.problem, round);
    const observations: Observation<Outcome>[] = [];
    for (const item of round.items) {
      const limit = round.limits?.[observations.length];
      const tried =
        limit === undefined
          ? this.wholeTry(item, live, world)
          : limitedTry(this.problem, world, item, limit);
      observations.push(live.observe(tried));
      if (rule.hasStopped(observations.length, live.seen, live.tried)) break;
    }
    return observations;
  }

  private wholeTry(
    item: number,
    live: Ledger<Outcome>,
    world: World<Outcome>,
  ): Observation<Outcome> {
    checkListed(this.policy, live, item);
    const attempt = live.attemptsMade(item);
    const outcome = world(item, attempt, live.seen);
    const cost = world.costOf?.(item, attempt);
    return cost === undefined ? { item, outcome } : { item, outcome, cost };
  }

  /**
   * A user stops at the first history that has a reason to. Only a trial that missed the target can
   * have passed that point, so it is found afterwards, and the others never pay for the check.
   */
  private untilGivenUp(ended: History<Outcome>): History<Outcome> {
    const played = ended.rounds.slice(this.start.rounds.length);
    const after = (count: number): History<Outcome> => {
      const ledger = new Ledger(this.problem, this.start);
      for (const round of played.slice(0, count)) ledger.record(round);
      return ledger;
    };
    const isOver = (count: number): boolean =>
      count > 0 && reasonOf(this.policy, after(count)) !== null;
    return isOver(played.length - 1) ? after(firstTrue(played.length - 1, isOver)) : ended;
  }
}
