import { existsSync, readFileSync, statSync } from 'node:fs';
import { writeFileAtomic } from '@subcover/io/node';
import { InputError, type Observation } from '@subcover/types';
import type { Notation, Rounds } from '../notation/notation.js';
import { overwriteEnd } from './overwrite-end.js';
import { addition, ending, stateText, tryLine, withoutTornTry } from './state-text.js';

/** What has been tried, in memory and, given a path, on disk. */
export class StateFile<Outcome> {
  /** The rounds that have ended. */
  readonly rounds: (readonly Observation<Outcome>[])[] = [];
  /** The round under way. */
  unfinished: Observation<Outcome>[] = [];
  /** Whether the file holds every try. */
  isSaved = true;
  /** The bytes in the file, and those of them that come after its last try. */
  private size = { whole: 0, ending: 0 };

  constructor(
    private readonly path: string | undefined,
    private readonly notation: Notation<Outcome>,
  ) {}

  /** Every round that has begun. */
  get all(): Rounds<Outcome> {
    return this.unfinished.length > 0 ? [...this.rounds, this.unfinished] : this.rounds;
  }

  /** Goes on from the file if there is one, and gives the warnings. */
  async load(): Promise<readonly string[]> {
    const { rounds, isUnfinished, warnings } = await this.read();
    this.rounds.push(...rounds);
    if (isUnfinished) this.unfinished = [...(this.rounds.pop() ?? [])];
    return warnings;
  }

  async read(): ReturnType<Notation<Outcome>['read']> {
    const { path } = this;
    if (path === undefined) return { rounds: [], warnings: [] };
    const notJson = 'run keeps its state in a JSON file. Give a name that ends in .json.';
    const isOdd = existsSync(path) && !statSync(path).isFile();
    if (isOdd || /\.(csv|tsv|xlsx?|ods|gz)$/i.test(path)) throw new InputError(path, notJson);
    const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
    if (bytes.length === 0) return { rounds: [], warnings: [] };
    // A sheet would lose its own columns if it were written back as JSON.
    if (!/^\s*\{/.test(bytes.toString())) throw new InputError(path, notJson);
    const mended = withoutTornTry(bytes.toString());
    if (mended === undefined) return this.notation.read({ name: path, bytes });
    const reading = await this.notation.read({ name: path, bytes: Buffer.from(mended) });
    const torn = `${path}: its end was cut off as it was written. A try that was lost there is repeated.`;
    return { ...reading, warnings: [torn, ...reading.warnings] };
  }

  async add(observation: Observation<Outcome>): Promise<void> {
    const isFirst = this.unfinished.push(observation) === 1;
    if (isFirst && this.rounds.length === 0) return this.save();
    await this.append(addition(this.line(observation), isFirst));
  }

  /** A round is kept in the order of its list, whichever try ended first. */
  async endRound(list: readonly number[]): Promise<void> {
    const places = new Map<number, number[]>(this.unfinished.map(({ item }) => [item, []]));
    list.forEach((item, place) => places.get(item)?.push(place));
    const placed = this.unfinished.map((observation) => ({
      observation,
      place: places.get(observation.item)?.shift() ?? -1,
    }));
    const round = placed.sort((a, b) => a.place - b.place).map(({ observation }) => observation);
    const isInOrder = round.every((observation, at) => observation === this.unfinished[at]);
    this.rounds.push(round);
    this.unfinished = [];
    await (isInOrder ? this.append('') : this.save());
  }

  text(): string {
    const lines = this.all.map((round) => round.map((observation) => this.line(observation)));
    return stateText(lines, this.unfinished.length > 0);
  }

  async save(): Promise<void> {
    if (this.path === undefined) return;
    const text = this.text();
    this.isSaved = false;
    await writeFileAtomic(this.path, text, { overwrite: true, isSoleWriter: true });
    this.size = { whole: Buffer.byteLength(text), ending: this.ending().length };
    this.isSaved = true;
  }

  /** Writing the whole file after each try would take time by the square of their number. */
  private async append(text: string): Promise<void> {
    if (this.path === undefined) return;
    const { whole, ending: old } = this.size;
    const end = this.ending();
    const isDone = this.isSaved && (await overwriteEnd(this.path, { whole, old }, text + end));
    if (!isDone) return this.save();
    this.size = { whole: whole - old + Buffer.byteLength(text + end), ending: end.length };
  }

  private ending(): string {
    return ending(this.unfinished.length > 0);
  }

  private line(observation: Observation<Outcome>): string {
    const { cost, stopped } = observation;
    return tryLine({ ...this.notation.written(observation), cost, stopped });
  }
}
