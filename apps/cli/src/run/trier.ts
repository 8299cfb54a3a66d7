import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { openFileSource } from '@subcover/io/node';
import { InputError, type Observation } from '@subcover/types';
import { printable } from '@subcover/types/internal';
import type { Notation } from '../notation/notation.js';
import { warn } from '../terminal/status-line.js';
import { AT_ONCE, Processes, type Exit } from './processes.js';

const CANNOT_START = new Map([
  ['ENOENT', 'there is no such command. Check its name, and write ./ before one in this folder.'],
  ['EACCES', 'it may not be run. Make it executable, or put its interpreter before it.'],
]);

/** In milliseconds, about 25 days. A timer for longer would go off at once. */
const LONGEST_WAIT = 2 ** 31 - 1;

/** Tells a try's outcome from the result that its command wrote, if it reads any, or else from its status. */
export type Judge<Outcome> = Pick<Notation<Outcome>, 'implied'> &
  Partial<Pick<Notation<Outcome>, 'readResult'>>;

export interface TrierOptions<Outcome> {
  /** The command and its arguments, in which `{}` stands for an id. */
  readonly command: readonly string[];
  readonly judge: Judge<Outcome>;
  /** In seconds. */
  readonly timeout?: number;
  /** Whether costs are seconds, so that a try costs as long as it takes. */
  readonly paysSeconds?: boolean;
}

/** When to stop one try, and what it then counts as. */
export interface Limit<Outcome> {
  readonly seconds: number;
  readonly nothing: Outcome;
}

export interface Tried<Outcome> {
  readonly observation: Observation<Outcome>;
  /** How the command ended, if not with status 0. */
  readonly mishap?: string;
  readonly seconds: number;
}

/** Tries items by running the user's command. */
export class Trier<Outcome> {
  private readonly processes = new Processes();
  private started = 0;

  constructor(private readonly options: TrierOptions<Outcome>) {}

  async try(
    item: number,
    id: string,
    interruption: AbortSignal,
    limit?: Limit<Outcome>,
  ): Promise<Tried<Outcome>> {
    const file = join(this.processes.folder, `result-${++this.started}`);
    const start = performance.now();
    const exit = await this.execute(id, file, interruption, limit?.seconds);
    // To a tenth of a millisecond, as a log keeps it.
    const seconds = Math.round(10 * (performance.now() - start)) / 10_000;
    if (exit.wasStopped) interruption.throwIfAborted();
    if (limit && exit.wasStopped && limit.seconds <= (this.options.timeout ?? Infinity)) {
      rmSync(file, { recursive: true, force: true });
      const observation = { item, outcome: limit.nothing, cost: limit.seconds, stopped: true };
      return { observation, mishap: 'stopped at its limit', seconds };
    }
    const { observation, mishap } = await this.judged(item, id, file, exit);
    // One that beat the timer has finished within its limit, however late we hear of it.
    const paid = limit
      ? { cost: Math.min(seconds, limit.seconds), stopped: false }
      : this.options.paysSeconds && { cost: seconds };
    return { observation: { ...observation, ...paid }, mishap, seconds };
  }

  close(): void {
    this.processes.close();
  }

  private async judged(
    item: number,
    id: string,
    file: string,
    { status, wasStopped }: Exit,
  ): Promise<Omit<Tried<Outcome>, 'seconds'>> {
    const { judge } = this.options;
    const ending = typeof status === 'number' ? `status ${status}` : `ended by ${status}`;
    const mishap = wasStopped ? 'timed out' : status === 0 ? undefined : ending;
    const place = `the result of ${printable(JSON.stringify(id))}`;
    try {
      if (judge.readResult && existsSync(file)) {
        const source = { ...(await openFileSource(file)), name: place };
        const { observation, warnings } = await judge.readResult(source, item);
        warnings.forEach(warn);
        return { observation, mishap };
      }
    } catch (error) {
      // A command that was cut off may have left half a report.
      const wasCutOff = wasStopped || typeof status === 'string';
      if (!wasCutOff || !(error instanceof InputError)) throw error;
      warn(`${error.message} The command was cut off, so this counts as no result.`);
    } finally {
      rmSync(file, { recursive: true, force: true });
    }
    return { observation: { item, outcome: this.implied(item, place, mishap) }, mishap };
  }

  private async execute(
    id: string,
    file: string,
    interruption: AbortSignal,
    limit: number = Infinity,
  ): Promise<Exit> {
    const { command, timeout = Infinity } = this.options;
    const words = command.map((word) => word.split('{}').join(id));
    const env = {
      ...process.env,
      SUBCOVER_ITEM: id,
      SUBCOVER_RESULT: file,
      SUBCOVER_LIMIT: limit < Infinity ? String(limit) : undefined,
    };
    const controller = new AbortController();
    const stop = (): void => controller.abort();
    const wait = 1000 * Math.min(timeout, limit);
    // Time to tidy up would be time over the limit.
    const expire = (): void => controller.abort(limit <= timeout ? AT_ONCE : undefined);
    const timer = wait <= LONGEST_WAIT ? setTimeout(expire, wait) : undefined;
    interruption.addEventListener('abort', stop);
    try {
      return await this.processes.run(words, env, controller.signal);
    } catch (cause) {
      const { code = '', message } = cause as NodeJS.ErrnoException;
      const problem = CANNOT_START.get(code) ?? `it could not be started (${message}).`;
      throw new InputError(words[0] || 'the command', problem, { cause });
    } finally {
      clearTimeout(timer);
      interruption.removeEventListener('abort', stop);
    }
  }

  private implied(item: number, place: string, mishap: string | undefined): Outcome {
    const implied = this.options.judge.implied(item, mishap === undefined);
    if (implied !== undefined) return implied.outcome;
    throw new InputError(
      place,
      `the command wrote none, and "${mishap ?? 'status 0'}" does not tell how this item turned out. ` +
        'Have the command write that to the file named by SUBCOVER_RESULT.',
    );
  }
}

/** A try, with the value before it, and where it leaves the run. */
export interface Kept<Outcome> extends Tried<Outcome> {
  readonly id: string;
  readonly before: number;
  readonly value: number;
  readonly spent: number;
}
