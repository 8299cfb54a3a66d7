import { Simulator } from '@subcover/core';
import type { History, Policy, RandomSource } from '@subcover/types';
import type { Workshop } from '../rules/workshop.js';

/**
 * Most of a full cover's spread comes from how long its last round runs, and playing that round
 * takes far less work than planning it. So tuning plays it this many times, and takes the mean.
 */
const REPLAYS = 6;

/** Below this size a round is hardly more work to plan than to play. */
const LEAST_SIZE_TO_REPLAY = 2000;

/** Tuning's trials: an unbiased cost for each numbered world, with less noise than a plain trial. */
export class Rehearsal<Outcome> {
  /** The items tried so far, with a replayed round counted once. */
  tries = 0;
  private readonly worlds: RandomSource;
  private readonly simulator: Simulator<Outcome>;
  private readonly isReplayed: boolean;

  constructor(
    private readonly workshop: Workshop<Outcome>,
    private readonly policy: Policy<Outcome>,
    rounds: number,
  ) {
    const { problem, meter, options, isBatch } = workshop;
    this.isReplayed =
      rounds > 1 && !isBatch && !problem.isCut && meter.size >= LEAST_SIZE_TO_REPLAY;
    this.worlds = options.random.derive('tuning');
    const played = this.isReplayed ? { ...policy, rounds: rounds - 1 } : policy;
    this.simulator = new Simulator(played, { worlds: this.worlds });
  }

  costOf(trial: number): number {
    const history = this.simulator.play(trial);
    this.charge(history.rounds, 1);
    if (!this.isReplayed) return history.spent;

    const last = new Simulator(this.policy, { worlds: this.worlds.derive(trial), history });
    let total = 0;
    for (let replay = 0; replay < REPLAYS; replay++) {
      const { rounds, spent } = last.play(replay);
      this.charge(rounds.slice(history.rounds.length), 1 / REPLAYS);
      total += spent;
    }
    return total / REPLAYS;
  }

  private charge(rounds: History<Outcome>['rounds'], share: number): void {
    const { meter, isBatch, confidence, options } = this.workshop;
    meter.chargeTrial(rounds);
    if (isBatch && rounds.length > 1 && rounds.length === options.rounds) {
      meter.chargeLastBatch(rounds[rounds.length - 1].length, confidence, false);
    }
    for (const round of rounds) this.tries += share * round.length;
  }
}
