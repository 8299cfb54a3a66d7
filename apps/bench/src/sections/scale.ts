import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { timeCommand } from '../command.js';
import type { Context } from '../suite.js';
import { figure, table } from '../table.js';

export async function scale({ scratch }: Context): Promise<void> {
  const row = table('plan on generated files, reading included', [
    'Items',
    'Pairs',
    'Seconds',
    'Peak MB',
  ]);
  for (const items of [10_000, 100_000, 1_000_000]) {
    const { seconds, megabytes } = timeCommand('plan', generatedFile(scratch, items), '--json');
    row(figure(items), figure(10 * items), seconds.toFixed(1), megabytes.toFixed(0));
  }
}

/** A file of random items that each may cover ten elements. */
export function generatedFile(scratch: string, items: number): string {
  const path = join(scratch, `scale-${items}.json`);
  const size = ['--items', String(items), '--pairs', String(10 * items)];
  if (!existsSync(path)) timeCommand('generate', 'random', ...size, '--output', path);
  return path;
}
