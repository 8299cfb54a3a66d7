import { InputError, type History, type Policy, type Status, type Tracker } from '@subcover/types';
import { atItem, historyOf, Ledger } from '../state/history.js';
import { problemOf, type Problem } from '../state/problem.js';
import { statusOf } from '../state/status.js';
import { hasStopped, wholeList } from './round-rules.js';

/** What happened when the item with this id was tried. */
export interface Result<Outcome> {
  readonly item: string;
  readonly outcome: Outcome;
}

/** What to do next. Unless the status is `plan`, there are no items. */
export interface Step {
  readonly status: Status;
  /** The ids to try, in order. */
  readonly items: readonly string[];
  /** The total value at which to stop, or null to try them all. */
  readonly stopAt: number | null;
  /** How many items at the head of the list to try whatever the value. */
  readonly required: number;
}

export type TryItem<Outcome> = (id: string, signal?: AbortSignal) => Outcome | Promise<Outcome>;

export interface FinishOptions {
  /** Stops the run before its next item, and is passed on to the items under way. */
  readonly signal?: AbortSignal;
}

/**
 * A policy followed for real. Take turns with `next` and `report`, or let `finish` do it all.
 */
export class Run<Outcome> {
  private readonly problem: Problem<Outcome>;
  private ledger: History<Outcome>;
  private step: Step | undefined;
  /** The results of a round that `finish` began and could not end. */
  private unfinished: Result<Outcome>[] = [];
  private isFinishing = false;

  /** `earlier` holds the results of the rounds already done, as `results` gives them. */
  constructor(
    readonly policy: Policy<Outcome>,
    earlier: readonly (readonly Result<Outcome>[])[] = [],
  ) {
    this.problem = problemOf(policy.instance);
    this.problem.indexesById();
    this.ledger = historyOf(policy.instance);
    for (const round of earlier) this.report(round);
  }

  /** The finished rounds. */
  get history(): History<Outcome> {
    return this.ledger;
  }

  /** Every result so far, by round, including those of an interrupted round. */
  get results(): Result<Outcome>[][] {
    const rounds = this.ledger.rounds.map((round) =>
      round.map(({ item, outcome }) => ({ item: this.problem.item(item).id, outcome })),
    );
    return this.unfinished.length > 0 ? [...rounds, [...this.unfinished]] : rounds;
  }

  next(): Step {
    return (this.step ??= this.plan());
  }

  /** Ends the round with these results, which need not follow the plan. If one is bad, none is kept. */
  report(results: readonly Result<Outcome>[]): void {
    this.checkIdle();
    this.endRound([...this.unfinished, ...results]);
  }

  /**
   * Runs all the remaining rounds, trying a batch's items at the same time. If it is aborted or
   * `tryItem` throws, it rejects; the results so far are kept, and a second call goes on from them.
   */
  async finish(tryItem: TryItem<Outcome>, { signal }: FinishOptions = {}): Promise<Status> {
    this.checkIdle();
    this.isFinishing = true;
    try {
      for (let step = this.next(); step.status === 'plan'; step = this.next()) {
        const done = new Set(this.unfinished.map(({ item }) => item));
        const ids = step.items.filter((id) => !done.has(id));
        if (step.stopAt === null) await this.tryTogether(ids, tryItem, signal);
        else await this.tryInOrder(step, ids, tryItem, signal);
        this.endRound(this.unfinished);
      }
      return this.next().status;
    } finally {
      this.isFinishing = false;
    }
  }

  private checkIdle(): void {
    if (this.isFinishing) throw new InputError('finish', 'it is running already. Await that call.');
  }

  private endRound(round: readonly Result<Outcome>[]): void {
    if (round.length === 0) throw new InputError('results', 'there are none. Report at least one.');
    const ledger = new Ledger(this.problem, this.ledger);
    ledger.record(
      round.map(({ item, outcome }) => ({ item: this.problem.indexOf(item), outcome })),
    );
    this.ledger = ledger;
    this.unfinished = [];
    this.step = undefined;
  }

  private async tryInOrder(
    step: Step,
    ids: readonly string[],
    tryItem: TryItem<Outcome>,
    signal?: AbortSignal,
  ): Promise<void> {
    const live = this.ledger.seen.clone();
    for (const { outcome } of this.unfinished) live.add(outcome);
    for (const id of ids) {
      if (hasStopped(this.problem, step, this.unfinished.length, live.value)) return;
      const result = await attempt(id, live, tryItem, signal);
      live.add(result.outcome);
      this.unfinished.push(result);
    }
  }

  private async tryTogether(
    ids: readonly string[],
    tryItem: TryItem<Outcome>,
    signal?: AbortSignal,
  ): Promise<void> {
    // Each result is kept as it comes, so that one slow item does not hold back the others.
    const attempts = await Promise.allSettled(
      ids.map(async (id) => {
        this.unfinished.push(await attempt(id, this.ledger.seen, tryItem, signal));
      }),
    );
    // A round is recorded in its list's order, whichever item ended first.
    const places = new Map(this.next().items.map((id, place) => [id, place]));
    this.unfinished.sort((a, b) => (places.get(a.item) ?? 0) - (places.get(b.item) ?? 0));
    const failure = attempts.find((each) => each.status === 'rejected');
    if (failure !== undefined) throw failure.reason;
  }

  private plan(): Step {
    const { policy, ledger } = this;
    const status = statusOf(policy, ledger);
    if (status !== 'plan') return { status, items: [], stopAt: null, required: 0 };
    const round = policy.nextRound(ledger);
    const items = wholeList(policy, ledger, round).map((item) => this.problem.item(item).id);
    if (items.length === 0) return { status: 'unreachable', items, stopAt: null, required: 0 };
    return { status, items, stopAt: round.stopAt, required: round.required ?? 0 };
  }
}

/** Tries one item. An outcome that the function refuses fails that item, and not its whole round. */
async function attempt<Outcome>(
  id: string,
  seen: Tracker<Outcome>,
  tryItem: TryItem<Outcome>,
  signal?: AbortSignal,
): Promise<Result<Outcome>> {
  signal?.throwIfAborted();
  const outcome = await tryItem(id, signal);
  try {
    seen.gain(outcome);
  } catch (error) {
    throw atItem(id, error);
  }
  return { item: id, outcome };
}
