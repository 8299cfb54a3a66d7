import { Simulator, wholeList, type Trials } from '@subcover/core';
import { runTuningJob, type TuningJob, type TuningResult } from '@subcover/planner';
import type { Policy } from '@subcover/types';
import type { Covered } from '../options.js';
import { reachOf, type Reach } from '../reach/reach.js';
import { boundOf, type Bound, type SolverOptions } from '../reports/bound.js';
import { departuresFrom, type Departure } from '../reports/departures.js';
import { exactFigures, type Figures } from '../reports/figures.js';
import { optimumOf, policyOf, roundOptions, type Recipe } from '../setting/policies.js';
import type { Situation } from '../setting/situation.js';

/** Tasks come policy by policy, so only the latest few are worth their memory. */
const KEPT_PLAYERS = 4;

export interface ListedRound {
  readonly items: Int32Array;
  readonly stopAt: number | null;
  readonly required: number;
}

interface Player {
  readonly policy: Policy<Covered>;
  readonly simulator: Simulator<Covered>;
}

export type TaskName =
  'tuningJob' | 'trials' | 'round' | 'reach' | 'optimalFigures' | 'bound' | 'departures';

/** A call of one of the workbench's methods, as data that can be sent to a worker. */
export interface Task<Name extends TaskName = TaskName> {
  readonly name: Name;
  readonly inputs: Parameters<Workbench[Name]>;
}

export type TaskResult<Name extends TaskName> = Awaited<ReturnType<Workbench[Name]>>;

/** Does one thread's tasks. A result never depends on which tasks came before it. */
export class Workbench {
  private readonly players = new Map<string, Player>();

  constructor(readonly situation: Situation) {}

  perform({ name, inputs }: Task): unknown {
    return Reflect.apply(this[name], this, inputs);
  }

  tuningJob(rounds: number, job: TuningJob): TuningResult {
    return runTuningJob(this.situation.prepaid, roundOptions(this.situation, rounds), job);
  }

  trials(recipe: Recipe, from: number, to: number): Trials {
    return this.player(recipe).simulator.run(from, to);
  }

  /** The next round with its whole list, or with none if there is nothing to plan. */
  round(recipe: Recipe): ListedRound {
    const { policy, simulator } = this.player(recipe);
    const round = simulator.firstRound ?? { items: [], stopAt: null };
    const items = Int32Array.from(wholeList(policy, this.situation.history, round));
    return { items, stopAt: round.stopAt, required: round.required ?? 0 };
  }

  departures(recipe: Recipe): Departure[] {
    return departuresFrom(this.player(recipe).policy, this.situation.setting.observed);
  }

  reach(): Reach {
    return reachOf(this.situation);
  }

  optimalFigures(): Figures {
    return exactFigures(optimumOf(this.situation), this.situation.owed);
  }

  bound(solver: SolverOptions): Promise<Bound> {
    return boundOf(this.situation, solver);
  }

  private player(recipe: Recipe): Player {
    const key = `${recipe.policy} ${recipe.rounds}`;
    let player = this.players.get(key);
    if (player === undefined) {
      const { worlds, history } = this.situation;
      const policy = policyOf(this.situation, recipe);
      player = { policy, simulator: new Simulator(policy, { worlds, history }) };
      const [oldest] = this.players.keys();
      if (this.players.size === KEPT_PLAYERS) this.players.delete(oldest);
      this.players.set(key, player);
    }
    return player;
  }
}
