import {
  exactCost,
  lowerBounds,
  reachOf,
  type Bounds,
  type ExactCost,
  type Reach,
} from '@subcover/analysis';
import { Simulator, type Trials } from '@subcover/core';
import { wholeList, type Fold } from '@subcover/core/internal';
import { randomSource } from '@subcover/distributions';
import { coverBound } from '@subcover/planner';
import { LimitError, type Policy, type Round } from '@subcover/types';
import type { Sample } from '../figures/figures.js';
import { cheapestAmounts } from '@subcover/analysis/internal';
import { followOn } from '../figures/follow-on.js';
import type { TestRuns } from '../model/test-runs.js';
import {
  contextOf,
  makerOf,
  policyOf,
  type PolicySpec,
  type TunedSpec,
} from '../request/policy.js';
import { withShareOfEffort, type Request } from '../request/request.js';
import { setupOn, sizeOf, type Setup } from '../request/setup.js';
import { departuresFrom, type Departure } from './departures.js';
import type { Local, Task } from './executor.js';

/** Tasks come policy by policy, so only the latest few are worth their memory. */
const KEPT_PLAYERS = 4;

/** A log is held out in this many parts, and each plans with this share of the effort. */
const FOLDS = 10;

/** More held-out runs than this would hardly narrow the interval. */
const MOST_HELD_OUT = 2000;

export interface ListedRound {
  readonly items: Int32Array;
  readonly stopAt: number | null;
  readonly required: number;
  readonly limits?: Round['limits'];
}

export interface SolverOptions {
  /** Where the solver's WebAssembly file is served. Needed in a browser bundle, but not in Node. */
  readonly locateFile?: (file: string) => string;
}

interface Player<Outcome> {
  readonly policy: Policy<Outcome>;
  readonly simulator: Simulator<Outcome>;
}

/** All that a thread can be asked to do. A result never depends on which tasks came before it. */
export class Tasks<Outcome> implements Local {
  readonly request: Request;
  readonly size: number;
  private readonly players = new Map<string, Player<Outcome>>();
  private knownFolds: Fold<Outcome>[] | undefined;

  constructor(private readonly setup: Setup<Outcome>) {
    this.request = setup.request;
    this.size = sizeOf(setup.problem);
  }

  perform({ name, inputs }: Task): unknown {
    return Reflect.apply(Reflect.get(this, name) as () => unknown, this, inputs);
  }

  /** Done by a worker once it has the instance. */
  ready(): void {}

  reach(): Reach {
    return reachOf(this.setup.instance, this.setup);
  }

  tuningJob(spec: PolicySpec, job: unknown): unknown {
    const { setup } = this;
    return makerOf(setup, spec).work?.(setup.instance, contextOf(setup, spec), job);
  }

  /** The next round with its whole list, or with none if there is nothing to plan. */
  round(spec: TunedSpec): ListedRound {
    const { policy, simulator } = this.player(spec);
    const round = simulator.firstRound ?? { items: [], stopAt: null };
    const items = Int32Array.from(wholeList(policy, this.setup.history, round));
    return { items, stopAt: round.stopAt, required: round.required ?? 0, limits: round.limits };
  }

  departures(spec: TunedSpec): Departure[] {
    return departuresFrom(this.player(spec).policy, this.setup.request.observed);
  }

  trials(spec: TunedSpec, from: number, to: number): Trials {
    return this.player(spec).simulator.run(from, to);
  }

  /** Undefined if it takes more than `maxWork`.  */
  exactCost(spec: TunedSpec, maxWork?: number): ExactCost | undefined {
    const { policy } = this.player(spec);
    try {
      return (
        makerOf(this.setup, spec).exactCost?.(policy) ??
        exactCost(policy, { history: this.setup.history, maxWork })
      );
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  }

  /** The runs that each fold holds out. */
  heldOutRuns(): number[][] {
    return this.folds().map(({ heldOut }) => heldOut.slice(0, MOST_HELD_OUT / FOLDS));
  }

  /** Tunes and plans on the other folds alone, and follows that plan on this fold's runs. */
  heldOutTrials(spec: TunedSpec, fold: number, from: number): Trials {
    const { instance, worldOf } = this.folds()[fold];
    const runs = this.heldOutRuns()[fold];
    const request = withShareOfEffort(this.setup.request, 1 / FOLDS);
    const setup = setupOn(instance, { ...this.setup, request });
    const simulator = new Simulator(policyOf(setup, spec), setup);
    return simulator.run(from, from + runs.length, (trial) => worldOf(runs[trial - from]));
  }

  /** Follows the next round's own list, and no more, on all the runs that the folds hold out. */
  listTrials(spec: TunedSpec): Trials {
    const { policy, simulator } = this.player(spec);
    const round = simulator.firstRound ?? { items: [], stopAt: null };
    const rounds = this.setup.history.rounds.length + 1;
    const worlds = this.heldOutRuns().flatMap((runs, fold) => runs.map(this.folds()[fold].worldOf));
    const { name, instance } = policy;
    const listing = new Simulator({ name, instance, rounds, nextRound: () => round }, this.setup);
    return listing.run(0, worlds.length, (trial) => worlds[trial]);
  }

  testTrials(spec: TunedSpec, runs: TestRuns<Outcome>): Sample {
    return followOn(runs, this.player(spec).simulator, this.setup);
  }

  lowerBounds(solver: SolverOptions): Promise<Bounds> {
    const { instance, request } = this.setup;
    // The bounds take every try to be paid in full.
    if (instance.limits) return Promise.resolve({ best: null, all: [], notes: [] });
    return lowerBounds(instance, {
      ...solver,
      random: randomSource(request.seed).derive('bounds'),
      confidence: request.mode === 'batch' ? request.confidence : undefined,
      effort: request.effort,
    });
  }

  async coverBound(): Promise<number | undefined> {
    const { instance, problem, history, random, request } = this.setup;
    const options = { random, effort: request.effort / 4 };
    if (problem.view) return coverBound(instance, history, options);
    return (await cheapestAmounts(instance, history, options))?.lowerBound;
  }

  private folds(): Fold<Outcome>[] {
    const { evidence, worlds, request } = this.setup;
    const tried = request.observed.flat().map(({ item }) => item);
    return (this.knownFolds ??= evidence.toJudge(FOLDS, worlds, tried));
  }

  private player(spec: TunedSpec): Player<Outcome> {
    const key = `${spec.policy} ${spec.rounds}`;
    let player = this.players.get(key);
    if (player === undefined) {
      const policy = policyOf(this.setup, spec);
      player = { policy, simulator: new Simulator(policy, this.setup) };
      const [oldest] = this.players.keys();
      if (this.players.size === KEPT_PLAYERS) this.players.delete(oldest);
      this.players.set(key, player);
    }
    return player;
  }
}
