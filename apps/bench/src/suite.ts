import { readInstance, type ReadInstanceOptions } from '@subcover/io';
import type { CoverageModel } from '@subcover/model';
import { openSource } from '@subcover/io/node';

/** A file, and the model of chance that is laid on it. */
export interface Case {
  readonly name: string;
  readonly path: string;
  readonly reading: Pick<ReadInstanceOptions, 'format' | 'itemProbability' | 'elementProbability'>;
  readonly target?: `${number}%`;
  /** With sure items, the cheapest cover known. */
  readonly best?: number;
}

/** A log of `run,item,element`. Without test runs, it is followed on its own. */
export interface LogCase extends Pick<ReadInstanceOptions, 'runs' | 'split'> {
  readonly name: string;
  readonly path: string;
  readonly test?: string;
  readonly costs?: string;
  readonly target: number;
  /** Whether it has the runs to be split at random. */
  readonly isSplit?: boolean;
}

export interface Suite {
  /** The cases that the method was developed on. */
  readonly main: readonly Case[];
  /** More files and probabilities, to show that it carries over. */
  readonly others: readonly Case[];
  readonly sure: readonly Case[];
  readonly budgets: readonly (Case & { readonly budget: number })[];
  /** The first is also timed. */
  readonly logs: readonly LogCase[];
  readonly large: readonly Case[];
  /** The sure case on which greedy is timed. */
  readonly greedy: Case;
}

export interface Context {
  readonly suite: Suite;
  readonly scratch: string;
  /** The folder of public files, if it was given. */
  readonly data?: string;
  readonly peer: string | undefined;
  /** A Python that has apricot-select. */
  readonly python?: string;
  /** A built clone of an earlier release. */
  readonly earlier?: string;
}

export type Section = (context: Context) => Promise<void>;

export async function modelOf({ path, reading }: Case): Promise<CoverageModel> {
  return (await readInstance(await openSource(path), reading)).model;
}

/** The case as arguments of the command line. */
export function argumentsOf({ path, reading, target }: Case): string[] {
  const flags = Object.entries({ ...reading, target }).filter(([, value]) => value !== undefined);
  const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
  return [path, ...flags.flatMap(([name, value]) => [flagOf(name), String(value)])];
}

export function failing(sure: Case, itemProbability: number, target?: Case['target']): Case {
  const name = [sure.name, `p = ${itemProbability}`, target].filter(Boolean).join(', ');
  return { name, path: sure.path, reading: { ...sure.reading, itemProbability }, target };
}

export function spreading(graph: Case, elementProbability: number, target: Case['target']): Case {
  const name = [graph.name, `p = ${elementProbability}`, target].filter(Boolean).join(', ');
  return { name, path: graph.path, reading: { ...graph.reading, elementProbability }, target };
}
