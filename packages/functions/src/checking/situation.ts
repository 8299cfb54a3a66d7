import type { Item, Random, SubmodularFunction, Tracker } from '@subcover/types';
import { Judge } from './judge.js';
import { show } from './show.js';

/** An outcome, with its item if the function asks for that. */
export interface Try<Outcome> {
  readonly outcome: Outcome;
  readonly item?: number;
}

export function showTries<Outcome>(tries: readonly Try<Outcome>[]): string {
  return show(tries.map(({ outcome }) => outcome));
}

/** A random moment in a run: some items have been tried, and the rest wait in a random order. */
export class Situation<Outcome> {
  readonly untried: number[];
  readonly tries: Try<Outcome>[];
  /** One outcome of each item, by which trackers are told apart. */
  readonly probes: Try<Outcome>[];
  readonly judge: Judge;

  constructor(
    readonly objective: SubmodularFunction<Outcome>,
    readonly items: readonly Item<Outcome>[],
    readonly random: Random,
    seed: string | number,
  ) {
    const ranks = items.map(() => random());
    this.untried = [...items.keys()].sort((a, b) => ranks[a] - ranks[b]);
    const tried = this.untried.splice(0, Math.floor(random() * items.length));
    this.tries = tried.map((item) => this.sample(item));
    this.probes = items.map((_, item) => this.sample(item));
    const scale = this.replay(this.probes).value;
    this.judge = new Judge(seed, scale, () => `after the outcomes ${showTries(this.tries)}`);
  }

  sample(item: number): Try<Outcome> {
    return this.tryOf(item, this.items[item].distribution.sample(this.random));
  }

  tryOf(item: number, outcome: Outcome): Try<Outcome> {
    return this.objective.needsItems ? { outcome, item } : { outcome };
  }

  /** A tracker built from scratch, that has seen the outcomes so far and then `more`. */
  replay(more: readonly Try<Outcome>[] = []): Tracker<Outcome> {
    const tracker = this.objective.tracker();
    for (const { outcome, item } of [...this.tries, ...more]) tracker.add(outcome, item);
    return tracker;
  }

  /** All that can be told of a tracker from outside: its value, then its gain for each probe. */
  readings(tracker: Tracker<Outcome>): number[] {
    return [tracker.value, ...this.probes.map(({ outcome, item }) => tracker.gain(outcome, item))];
  }

  expectReadings(what: string, tracker: Tracker<Outcome>, expected: readonly number[]): void {
    this.readings(tracker).forEach((reading, at) => {
      const name = at === 0 ? 'the value' : `gain(${show(this.probes[at - 1].outcome)})`;
      this.judge.equal(`${what}, ${name}`, reading, expected[at]);
    });
  }

  nameOf(item: number): string {
    return `item ${JSON.stringify(this.items[item].id)}`;
  }
}
