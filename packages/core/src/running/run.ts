import { InputError, type History, type Policy, type Status } from '@subcover/types';
import { placeOf } from '../checks/instance.js';
import { withinLimits } from '../goal/limits.js';
import { roundOf, StopRule, wholeList } from '../rules/round.js';
import { statusOf } from '../rules/status.js';
import { historyOf, Ledger } from '../state/history.js';
import { problemOf, type Problem } from '../state/problem.js';
import { keptOutcome } from './kept-outcome.js';

/** What happened when the item with this id was tried. */
export interface Result<Outcome> {
  readonly item: string;
  readonly outcome: Outcome;
  /** What was really paid. Default: the item's cost. */
  readonly cost?: number;
  /** With limits: whether it was stopped at that cost. Default: if it added nothing. */
  readonly stopped?: boolean;
}

/** What to do next. Unless the status is `plan`, there are no items. */
export interface Step {
  readonly status: Status;
  /** The ids to try, in order. An item with attempts to spare may be there more than once. */
  readonly items: readonly string[];
  /** The total value at which to stop, or null to try them all. */
  readonly stopAt: number | null;
  /** How many items at the head of the list to try whatever the value. */
  readonly required: number;
  /** With limits: for each of the items, the cost at which to stop it, or null. */
  readonly limits?: readonly (number | null)[];
}

export type TryItem<Outcome> = (id: string, signal?: AbortSignal) => Outcome | Promise<Outcome>;

export interface ResumeOptions<Outcome> {
  /** The results of a round that was begun after the earlier ones, and has not ended. */
  readonly unfinished?: readonly Result<Outcome>[];
}

export interface FinishOptions {
  /** Stops the run before its next item, and is passed on to the items under way. */
  readonly signal?: AbortSignal;
}

/**
 * A policy followed for real. Take turns with `next` and `report`, go try by try with `pending` and
 * `record`, or let `finish` do it all.
 */
export class Run<Outcome> {
  private readonly problem: Problem<Outcome>;
  private ledger: History<Outcome>;
  private step: Step | undefined;
  /** The results of the round under way, and the history with them. */
  private unfinished: Result<Outcome>[] = [];
  /** Tries that were paid for, but whose outcomes the function did not take. */
  private refused: Result<Outcome>[] = [];
  private live: Ledger<Outcome>;
  private isFinishing = false;

  /** `earlier` holds the results of the rounds already done, as `results` gives them. */
  constructor(
    readonly policy: Policy<Outcome>,
    earlier: readonly (readonly Result<Outcome>[])[] = [],
    { unfinished = [] }: ResumeOptions<Outcome> = {},
  ) {
    this.ledger = historyOf(policy.instance);
    this.problem = problemOf(policy.instance);
    this.problem.indexesById();
    this.live = new Ledger(this.problem, this.ledger);
    for (const round of earlier) this.report(round);
    for (const result of unfinished) this.record(result);
  }

  /** The finished rounds. */
  get history(): History<Outcome> {
    return this.ledger;
  }

  /** Every result so far, by round, including those of a round under way. */
  get results(): Result<Outcome>[][] {
    const rounds = this.ledger.rounds.map((round) =>
      round.map((each) => ({ ...each, item: this.problem.item(each.item).id })),
    );
    return this.unfinished.length > 0 ? [...rounds, [...this.unfinished]] : rounds;
  }

  /** What to store: `new Run(policy, earlier, { unfinished })` goes on from it, within its round. */
  get state(): { earlier: Result<Outcome>[][]; unfinished: Result<Outcome>[] } {
    const earlier = this.results.slice(0, this.ledger.rounds.length);
    return { earlier, unfinished: [...this.unfinished, ...this.refused] };
  }

  /** The round that is due, less what has been tried of it. */
  next(): Step {
    const step = this.round();
    const tries = this.unfinished.length + this.refused.length;
    if (tries === 0) return step;
    return { ...step, ...this.rest(), required: Math.max(0, step.required - tries) };
  }

  /** The ids still to try in this round, in order. None once it has stopped: then call `report`. */
  pending(): string[] {
    return this.rest().items;
  }

  /** Keeps one result of the round under way. A bad one changes nothing. */
  record(result: Result<Outcome>): void {
    const kept = this.keep(result);
    this.live.observe({ ...kept, item: this.problem.indexOf(kept.item) });
    this.unfinished.push(kept);
    this.refused = this.refusedAfter([kept]);
  }

  /**
   * Ends the round with what was recorded and these results, which need not follow the plan. If one
   * is bad, none is kept.
   */
  report(results: readonly Result<Outcome>[] = []): void {
    this.checkIdle();
    this.checkNone(this.refusedAfter(results));
    this.endRound([...this.unfinished, ...results.map((result) => this.keep(result))]);
    this.refused = [];
  }

  /**
   * Runs all the remaining rounds, trying a batch's items at the same time. If it is aborted or
   * `tryItem` throws, it rejects; the results so far are kept, and a second call goes on from them.
   * If the function refuses an outcome, `record` the right one first: the item is not tried again.
   */
  async finish(tryItem: TryItem<Outcome>, { signal }: FinishOptions = {}): Promise<Status> {
    this.checkIdle();
    this.checkNone(this.refused);
    if (this.problem.instance.limits)
      throw new InputError('finish', 'it cannot stop a try. Take limits from next(), and record.');
    this.isFinishing = true;
    const attempt = async (item: string): Promise<void> => {
      signal?.throwIfAborted();
      const given = tryItem(item, signal);
      // A wait would let a batch's next item fill the same array before this one is copied.
      const result = { item, outcome: isPromise(given) ? await given : given };
      this.refused.push(this.keep(result));
      this.record(result);
    };
    try {
      for (let step = this.round(); step.status === 'plan'; step = this.round()) {
        await (step.stopAt === null ? this.tryTogether(attempt) : this.tryInOrder(attempt));
        this.endRound(this.unfinished);
      }
      return this.next().status;
    } finally {
      this.isFinishing = false;
    }
  }

  private round(): Step {
    return (this.step ??= this.plan());
  }

  private rest(): { items: string[]; limits?: Step['limits'] } {
    const { problem, live, unfinished } = this;
    const step = this.round();
    const indexOf = (id: string): number => problem.indexOf(id);
    const hasStopped = this.hasStopped(new StopRule(problem, step));
    const places = hasStopped ? [] : placesWithout(step.items, unfinished);
    // The tries so far may have cost more than the list allowed for.
    const begun = unfinished.map((each) => ({ ...each, item: indexOf(each.item) }));
    const { items, limits } = withinLimits(
      problem,
      { ...live, rounds: [...live.rounds, begun] },
      {
        items: places.map((at) => indexOf(step.items[at])),
        stopAt: step.stopAt,
        limits: step.limits && places.map((at) => step.limits?.[at] ?? null),
      },
    );
    const ids = hasStopped ? [] : Array.from(items, (item) => problem.item(item).id);
    const left = placesWithout(ids, this.refused);
    return {
      items: left.map((at) => ids[at]),
      ...(limits && { limits: left.map((at) => limits[at]) }),
    };
  }

  private keep({ item, outcome, cost, stopped }: Result<Outcome>): Result<Outcome> {
    return {
      item,
      outcome: keptOutcome(outcome, this.problem.distribution(this.problem.indexOf(item))),
      ...(cost !== undefined && { cost }),
      ...(stopped !== undefined && { stopped }),
    };
  }

  /** Each of these results stands in for the latest refused try of its item. */
  private refusedAfter(results: readonly Result<Outcome>[]): Result<Outcome>[] {
    const left = [...this.refused];
    for (const { item } of results) {
      const at = left.findLastIndex((result) => result.item === item);
      if (at >= 0) left.splice(at, 1);
    }
    return left;
  }

  private checkNone([first]: readonly Result<Outcome>[]): void {
    if (first === undefined) return;
    const fix = 'Give the right one to record(), and then go on.';
    throw new InputError(placeOf(first.item), `it was tried, but its outcome was refused. ${fix}`);
  }

  private checkIdle(): void {
    if (this.isFinishing) throw new InputError('finish', 'it is running already. Await that call.');
  }

  private hasStopped(rule: StopRule<Outcome>): boolean {
    return rule.hasStopped(this.unfinished.length, this.live.seen, this.live.tried);
  }

  private endRound(round: readonly Result<Outcome>[]): void {
    if (round.length === 0) throw new InputError('results', 'there are none. Report at least one.');
    const ledger = new Ledger(this.problem, this.ledger);
    ledger.record(round.map((each) => ({ ...each, item: this.problem.indexOf(each.item) })));
    this.ledger = ledger;
    this.live = new Ledger(this.problem, ledger);
    this.unfinished = [];
    this.step = undefined;
  }

  private async tryInOrder(attempt: (id: string) => Promise<void>): Promise<void> {
    const rule = new StopRule(this.problem, this.round());
    for (const id of this.pending()) {
      await attempt(id);
      if (this.hasStopped(rule)) return;
    }
  }

  private async tryTogether(attempt: (id: string) => Promise<void>): Promise<void> {
    // Each result is kept as it comes, so that one slow item does not hold back the others.
    const attempts = await Promise.allSettled(this.pending().map(attempt));
    // A round is recorded in its list's order, whichever item ended first.
    const places = new Map(this.round().items.map((id, place) => [id, place]));
    this.unfinished.sort((a, b) => (places.get(a.item) ?? 0) - (places.get(b.item) ?? 0));
    const failure = attempts.find((each) => each.status === 'rejected');
    if (failure !== undefined) throw failure.reason;
  }

  private plan(): Step {
    const { policy, ledger } = this;
    const status = statusOf(policy, ledger);
    if (status !== 'plan') return { status, items: [], stopAt: null, required: 0 };
    const round = roundOf(policy, ledger);
    const items = wholeList(policy, ledger, round).map((item) => this.problem.item(item).id);
    if (items.length === 0) return { status: 'unreachable', items, stopAt: null, required: 0 };
    const { stopAt, required = 0, limits } = round;
    return { status, items, stopAt, required, ...(limits && { limits }) };
  }
}

/** The list's places, less one for each result. */
function placesWithout(ids: readonly string[], results: readonly Result<unknown>[]): number[] {
  const done = new Map<string, number>();
  for (const { item } of results) done.set(item, (done.get(item) ?? 0) + 1);
  return [...ids.keys()].filter((at) => {
    const id = ids[at];
    const count = done.get(id) ?? 0;
    if (count > 0) done.set(id, count - 1);
    return count === 0;
  });
}

function isPromise<Value>(value: Value | Promise<Value>): value is Promise<Value> {
  return typeof (value as Partial<Promise<Value>> | undefined)?.then === 'function';
}
