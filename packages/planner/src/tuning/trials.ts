import { Simulator } from '@subcover/core';
import type { Fold } from '@subcover/core/internal';
import type { History, Policy, RandomSource } from '@subcover/types';
import { Planner } from '../planner.js';
import { byRules, follow } from '../rules/follow.js';
import type { Tuning } from '../rules/rule.js';

/**
 * Most of a full cover's spread comes from how long its last round runs, and playing that round
 * takes far less work than planning it. So tuning plays it this many times, and takes the mean.
 */
const REPLAYS = 6;

/** Below this size a round is hardly more work to plan than to play. */
const LEAST_SIZE_TO_REPLAY = 2000;

interface Player<Outcome> {
  readonly planner: Planner<Outcome>;
  readonly policy: Policy<Outcome>;
  readonly simulator: Simulator<Outcome>;
}

/** One candidate's trials. In a log, trial n is its nth run; otherwise, a world drawn for tuning alone. */
export class TuningTrials<Outcome> {
  /** The items tried so far, with a replayed round counted once. */
  tries = 0;
  private readonly worlds: RandomSource;
  private readonly folds: readonly Fold<Outcome>[];
  private readonly players: Player<Outcome>[] = [];
  private readonly isReplayed: boolean;

  constructor(
    private readonly planner: Planner<Outcome>,
    private readonly tuning: Tuning,
  ) {
    const { problem, meter, options, isBatch, seeksValue } = planner;
    const isLong = !isBatch && !seeksValue && !problem.isCut && problem.isIndependent;
    this.isReplayed = isLong && tuning.strategy.rounds > 1 && meter.size >= LEAST_SIZE_TO_REPLAY;
    this.worlds = options.random.derive('tuning');
    this.folds = planner.evidence.toTune(options.random);
  }

  get work(): number {
    const planners = new Set([this.planner, ...this.players.flatMap(({ planner }) => planner)]);
    return [...planners].reduce((sum, { meter }) => sum + meter.spent, 0);
  }

  /** Plans the first round that the trial starts with. */
  prepare(trial: number): void {
    this.playerOf(trial);
  }

  /** The goal's loss, with less noise than a plain trial where that can be had. */
  lossIn(trial: number): number {
    const { policy, simulator } = this.playerOf(trial);
    const history = this.play(simulator, trial);
    this.charge(history.rounds, 1);
    if (!this.isReplayed) return this.planner.goal.loss(history);

    const last = new Simulator(policy, { worlds: this.worlds.derive(trial), history });
    let total = 0;
    for (let replay = 0; replay < REPLAYS; replay++) {
      const ended = last.play(replay);
      this.charge(ended.rounds.slice(history.rounds.length), 1 / REPLAYS);
      total += this.planner.goal.loss(ended);
    }
    return total / REPLAYS;
  }

  private play(simulator: Simulator<Outcome>, trial: number): History<Outcome> {
    const { folds } = this;
    if (folds.length === 0) return simulator.play(trial);
    const { heldOut, worldOf } = folds[trial % folds.length];
    return simulator.playIn(worldOf(heldOut[Math.floor(trial / folds.length)]));
  }

  private playerOf(trial: number): Player<Outcome> {
    const { folds, tuning, worlds } = this;
    const place = folds.length > 0 ? trial % folds.length : 0;
    if (this.players[place] !== undefined) return this.players[place];
    const { isTunedHeldOut } = this.planner.evidence;
    const planner = isTunedHeldOut
      ? new Planner(folds[place].instance, this.planner.options)
      : this.planner;
    const policy =
      isTunedHeldOut && planner.isBatch
        ? endingInSequence(planner, tuning)
        : follow(planner, tuning, { isTrial: true });
    const played = this.isReplayed ? { ...policy, rounds: tuning.strategy.rounds - 1 } : policy;
    return (this.players[place] = {
      planner,
      policy,
      simulator: new Simulator(played, { worlds }),
    });
  }

  private charge(rounds: History<Outcome>['rounds'], share: number): void {
    this.planner.meter.chargeTrial(rounds);
    for (const round of rounds) this.tries += share * round.length;
  }
}

/**
 * A last batch that is cut on the runs that made it rewards fitting them. So on held-out runs a
 * candidate pays for as much of its last list as the run needs.
 */
function endingInSequence<Outcome>(planner: Planner<Outcome>, tuning: Tuning): Policy<Outcome> {
  const [batches, lists] = [follow(planner, tuning, { isTrial: true }), byRules(planner, tuning)];
  return {
    ...batches,
    nextRound(history) {
      if (history.rounds.length + 1 < tuning.strategy.rounds) return batches.nextRound(history);
      return { items: lists.nextRound(history).items, stopAt: planner.problem.target };
    },
  };
}
