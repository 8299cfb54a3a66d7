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
    const path = join(scratch, `scale-${items}.json`);
    timeCommand(
      'generate',
      'random',
      '--items',
      String(items),
      '--pairs',
      String(10 * items),
      '--output',
      path,
    );
    const { seconds, megabytes } = timeCommand('plan', path, '--json');
    row(figure(items), figure(10 * items), seconds.toFixed(1), megabytes.toFixed(0));
  }
}
