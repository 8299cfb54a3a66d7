import type { Problem } from '@subcover/core';
import type { History, Tracker } from '@subcover/types';
import type { OutcomeList, States } from './states.js';
import type { Work } from './work.js';

/** What a call of the function counts as, and what keeping a tracker does, besides its key. */
const CALL_STEPS = 10;
const TRACKER_STEPS = 300;

interface Known<Outcome> {
  readonly seen: Tracker<Outcome>;
  /** Names for the outcomes that added value: the key of a tracker that has none of its own. */
  readonly parts: readonly string[];
  readonly deficit: number;
  next?: Map<number, number>;
  useful?: number;
}

/** States for any function: a tracker for each, merged by key. */
export class TrackerStates<Outcome> implements States<Outcome> {
  private readonly known: Known<Outcome>[] = [];
  private readonly byKey = new Map<string, number>();
  private readonly numbers = new Map<Outcome, number>();

  constructor(
    private readonly problem: Problem<Outcome>,
    private readonly list: OutcomeList<Outcome>,
    private readonly work: Work,
  ) {
    this.intern(problem.instance.objective.tracker(), []);
  }

  locate({ rounds }: History<Outcome>): number {
    return rounds
      .flat()
      .reduce(
        (state, { item, outcome }) => this.add(state, outcome, this.problem.sourceOf(item)),
        0,
      );
  }

  after(state: number, outcome: number): number {
    const next = (this.known[state].next ??= new Map<number, number>());
    let after = next.get(outcome);
    if (after === undefined)
      next.set(
        outcome,
        (after = this.add(state, this.list.outcomes[outcome], this.list.sources[outcome])),
      );
    return after;
  }

  deficit(state: number): number {
    return this.known[state].deficit;
  }

  useful(state: number): number {
    const known = this.known[state];
    if (known.useful !== undefined) return known.useful;
    const { starts, outcomes, sources } = this.list;
    let useful = 0;
    for (let item = 0; item + 1 < starts.length; item++) {
      for (let at = starts[item]; at < starts[item + 1] && useful >> item === 0; at++) {
        this.work.spend(CALL_STEPS);
        if (known.seen.gain(outcomes[at], sources[at]) > 0) useful |= 1 << item;
      }
    }
    return (known.useful = useful);
  }

  private add(state: number, outcome: Outcome, source: number | undefined): number {
    const { seen, parts } = this.known[state];
    this.work.spend(CALL_STEPS);
    if (!(seen.gain(outcome, source) > 0)) return state;
    const after = seen.clone();
    after.add(outcome, source);
    if (after.key) return this.intern(after, parts);
    if (!this.numbers.has(outcome)) this.numbers.set(outcome, this.numbers.size);
    const name = `${this.numbers.get(outcome)}:${source ?? ''}`;
    return this.intern(after, [...parts, name].sort());
  }

  private intern(seen: Tracker<Outcome>, parts: readonly string[]): number {
    const { problem } = this;
    const key = problem.reaches(seen.value) ? '' : `=${seen.key?.() ?? parts.join()}`;
    this.work.spend(CALL_STEPS + key.length);
    const state = this.byKey.get(key);
    if (state !== undefined) return state;
    this.work.spend(TRACKER_STEPS);
    this.byKey.set(key, this.known.length);
    return this.known.push({ seen, parts, deficit: key ? problem.target - seen.value : 0 }) - 1;
  }
}
