import { readFile } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import { randomSource } from '@subcover/distributions';
import { readInstance, type ReadInstanceOptions } from '@subcover/io';
import type { CoverageModel } from '@subcover/model';
import { openFileSource } from '@subcover/io/node';
import type { LogCase } from './suite.js';

/** A log's header, and each run's rows without the run, which must be the first column. */
export interface LogText {
  readonly header: string;
  readonly runs: readonly (readonly string[])[];
}

/** `ids` are the runs' own, in the files. */
export async function logText(paths: readonly string[]): Promise<LogText & { ids: string[] }> {
  let header = '';
  const runs = new Map<string, string[]>();
  for (const path of paths) {
    const bytes = await readFile(path);
    const [first, ...rows] = String(path.endsWith('.gz') ? gunzipSync(bytes) : bytes)
      .trim()
      .split(/\r?\n/);
    header = first;
    for (const row of rows) {
      const run = `${path}\n${row.slice(0, row.indexOf(','))}`;
      if (!runs.has(run)) runs.set(run, []);
      runs.get(run)?.push(row.slice(row.indexOf(',')));
    }
  }
  return {
    header,
    runs: [...runs.values()],
    ids: [...runs.keys()].map((key) => key.slice(key.lastIndexOf('\n') + 1)),
  };
}

export function written({ header, runs }: LogText): string {
  return [header, ...runs.flatMap((rows, run) => rows.map((row) => `${run + 1}${row}`))].join('\n');
}

export async function logModel(
  { costs, runs, split }: LogCase,
  text: LogText,
  runOrder: ReadInstanceOptions['runOrder'] = 'none',
): Promise<CoverageModel> {
  const source = { name: 'log.csv', bytes: Buffer.from(written(text)) };
  return (
    await readInstance(source, {
      runs,
      runOrder,
      split,
      costs: costs ? await openFileSource(costs) : undefined,
    })
  ).model;
}

/** Two random halves of the runs. */
export function halves({ header, runs }: LogText, split: number): [LogText, LogText] {
  const random = randomSource('split').stream(split);
  const shuffled = runs
    .map((rows) => ({ rows, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ rows }) => rows);
  const half = runs.length >> 1;
  return [
    { header, runs: shuffled.slice(0, half) },
    { header, runs: shuffled.slice(half) },
  ];
}
