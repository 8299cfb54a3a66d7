import type { Item, Random, SubmodularFunction, Tracker } from '@subcover/types';
import { Judge } from './judge.js';
import { show } from './show.js';

/** A random moment in a run: some items have been tried, and the rest wait in a random order. */
export class Situation<Outcome> {
  readonly untried: number[];
  readonly outcomes: Outcome[];
  /** One outcome of each item, by which trackers are told apart. */
  readonly probes: Outcome[];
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
    this.outcomes = tried.map((item) => this.sample(item));
    this.probes = items.map((_, item) => this.sample(item));
    const scale = this.replay(this.probes).value;
    this.judge = new Judge(seed, scale, () => `after the outcomes ${show(this.outcomes)}`);
  }

  sample(item: number): Outcome {
    return this.items[item].distribution.sample(this.random);
  }

  /** A tracker built from scratch, that has seen the outcomes so far and then `more`. */
  replay(more: readonly Outcome[] = []): Tracker<Outcome> {
    const tracker = this.objective.tracker();
    for (const outcome of [...this.outcomes, ...more]) tracker.add(outcome);
    return tracker;
  }

  /** All that can be told of a tracker from outside: its value, then its gain for each probe. */
  readings(tracker: Tracker<Outcome>): number[] {
    return [tracker.value, ...this.probes.map((probe) => tracker.gain(probe))];
  }

  expectReadings(what: string, tracker: Tracker<Outcome>, expected: readonly number[]): void {
    this.readings(tracker).forEach((reading, at) => {
      const name = at === 0 ? 'the value' : `gain(${show(this.probes[at - 1])})`;
      this.judge.equal(`${what}, ${name}`, reading, expected[at]);
    });
  }

  nameOf(item: number): string {
    return `item ${JSON.stringify(this.items[item].id)}`;
  }
}
