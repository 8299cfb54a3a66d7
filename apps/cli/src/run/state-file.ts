import { existsSync, readFileSync, statSync } from 'node:fs';
import { writeFileAtomic } from '@subcover/io/node';
import { InputError, type Observation } from '@subcover/types';
import type { Notation } from '../notation/notation.js';

/** What has been tried, in memory and on disk. */
export class StateFile<Outcome> {
  /** The rounds that have ended. */
  readonly rounds: (readonly Observation<Outcome>[])[] = [];
  /** The round under way. */
  unfinished: readonly Observation<Outcome>[] = [];

  constructor(
    private readonly path: string,
    private readonly notation: Notation<Outcome>,
  ) {}

  /** Goes on from the file if there is one, and gives the warnings. */
  async load(): Promise<readonly string[]> {
    const { rounds, isUnfinished, warnings } = await this.read();
    this.rounds.push(...rounds);
    if (isUnfinished) this.unfinished = this.rounds.pop() ?? [];
    return warnings;
  }

  async read(): ReturnType<Notation<Outcome>['read']> {
    const { path } = this;
    const notJson = 'run keeps its state in a JSON file. Give a name that ends in .json.';
    const isOdd = existsSync(path) && !statSync(path).isFile();
    if (isOdd || /\.(csv|tsv|xlsx?|ods|gz)$/i.test(path)) throw new InputError(path, notJson);
    const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
    if (bytes.length === 0) return { rounds: [], warnings: [] };
    // A sheet would lose its own columns if it were written back as JSON.
    if (!/^\s*\{/.test(bytes.toString())) throw new InputError(path, notJson);
    return this.notation.read({ name: path, bytes });
  }

  async add(observation: Observation<Outcome>): Promise<void> {
    this.unfinished = [...this.unfinished, observation];
    await this.save();
  }

  /** A round is kept in the order of its list, whichever try ended first. */
  async endRound(list: readonly number[]): Promise<void> {
    const places = new Map<number, number[]>(this.unfinished.map(({ item }) => [item, []]));
    list.forEach((item, place) => places.get(item)?.push(place));
    const placed = this.unfinished.map((observation) => ({
      observation,
      place: places.get(observation.item)?.shift() ?? -1,
    }));
    this.rounds.push(
      placed.sort((a, b) => a.place - b.place).map(({ observation }) => observation),
    );
    this.unfinished = [];
    await this.save();
  }

  async save(): Promise<void> {
    const isUnfinished = this.unfinished.length > 0;
    const rounds = isUnfinished ? [...this.rounds, this.unfinished] : this.rounds;
    await writeFileAtomic(this.path, this.notation.write(rounds, { isUnfinished }), {
      overwrite: true,
    });
  }
}
