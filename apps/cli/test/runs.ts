import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { folder } from './run.js';

export const instanceOf = (items: object[]) => JSON.stringify({ version: 1, items });

/** A folder in which to start `run`, with a script for `sh` as its command. */
export function runFolder(files: Record<string, string>) {
  const place = folder(files);
  const has = (name: string) => existsSync(join(place.cwd, name));
  const lines = (name: string) => (has(name) ? place.read(name).split('\n').slice(0, -1) : []);
  return {
    ...place,
    has,
    lines,
    state: (name = 'state.json') => JSON.parse(place.read(name)),
    until: (condition: () => boolean) => vi.waitUntil(condition, { timeout: 60_000, interval: 2 }),
  };
}

/** The arguments for a run whose command notes each id in `started`, and then runs the script. */
export function running(options: string, script: string): string[] {
  const command = ['sh', '-c', `echo "$SUBCOVER_ITEM" >> started; ${script}`];
  return ['run', ...options.split(' '), '--observed', 'state.json', '--json', '--', ...command];
}

export const idsIn = (state: { rounds: { item: string }[][] }) =>
  state.rounds.map((round) => round.map(({ item }) => item));
