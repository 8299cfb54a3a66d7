import type { ExactCost } from '@subcover/analysis';
import type { History, Instance, Mode, Policy, RandomSource } from '@subcover/types';

/** What a policy is made with, besides its instance. Most need only the first two. */
export interface PolicyContext<Outcome = unknown> {
  /** The rounds in all. */
  readonly rounds: number;
  /** The policy's own randomness. It decides no outcome. */
  readonly random: RandomSource;
  /** Always `sequence`, unless the maker says that it `makesBatches`. */
  readonly mode: Mode;
  readonly confidence: number;
  /** Scales the work to spend on finding a cheap plan. */
  readonly effort: number;
  /** Set for a plan that is made only for its figures: the effort for checking it against a simple rule. */
  readonly baselineEffort?: number;
  /** What has been observed so far. */
  readonly history: History<Outcome>;
  /** What `tune` found. Absent where a plan is made on part of a log, and must tune itself. */
  readonly tuning?: unknown;
}

export interface Tuned {
  /** Plain data, which `create` is then given on every thread. */
  readonly tuning?: unknown;
  /** What the effort did not pay for. */
  readonly skipped?: readonly string[];
  /** With sure items: no cover costs less from the start. */
  readonly lowerBound?: number;
  /** Whether no policy with these rounds costs less and keeps every chance of success. */
  readonly isOptimal?: boolean;
  /** About the steps that one trial takes, which then set how many are run. */
  readonly trialWork?: number;
  /** For the report, on how the plan was found. */
  readonly note?: string;
}

/** A policy as `plan`, `compare` and `run` take it. Only `name` and `create` are needed. */
export interface PolicyMaker<Outcome = unknown> {
  readonly name: string;
  create(instance: Instance<Outcome>, context: PolicyContext<Outcome>): Policy<Outcome>;
  /** The URL of a module whose default export is this object. Without it, no worker thread is used. */
  readonly module?: string;
  /** The rounds that it uses of these, or null if it re-plans after every item. Default: what its policy says. */
  roundsFor?(asked: number): number | null;
  /** Whether `create` heeds `mode` itself. Otherwise its lists are cut to batches for it. */
  readonly makesBatches?: boolean;
  /** Dear work to do once, before `create`. `share` has a job done by `work`, on any thread. */
  tune?(
    instance: Instance<Outcome>,
    context: PolicyContext<Outcome>,
    share: (job: unknown) => Promise<unknown>,
  ): Promise<Tuned>;
  work?(instance: Instance<Outcome>, context: PolicyContext<Outcome>, job: unknown): unknown;
  /** For a policy that knows what it costs, which then needs no trials. */
  exactCost?(policy: Policy<Outcome>): ExactCost;
  /** What a reader of its figures on this instance should know, if anything. */
  caveat?(instance: Instance<Outcome>): string | undefined;
}
