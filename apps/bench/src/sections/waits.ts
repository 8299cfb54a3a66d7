import { timeCommand } from '../command.js';
import { argumentsOf, type Context } from '../suite.js';
import { figure, table } from '../table.js';

const LONG_RUN = ['--rounds', '3', '--trials', '50000', '--json'];

/** Whole commands with their defaults, from a cold start. */
export async function waits({ suite }: Context): Promise<void> {
  const row = table('Whole commands, in seconds', ['Case', 'plan', 'compare --rounds 1,2,3,6']);
  const seconds = (...args: string[]): string => figure(timeCommand(...args).seconds, 2);
  for (const each of suite.main) {
    const args = argumentsOf(each);
    row(each.name, seconds('plan', ...args), seconds('compare', ...args, '--rounds', '1,2,3,6'));
  }
  for (const each of suite.large) row(each.name, seconds('plan', ...argumentsOf(each)), '');
  console.log(`\n\`--help\` takes ${seconds('--help')} s.`);
}

export async function threads({ suite }: Context): Promise<void> {
  const row = table('A plan with 50,000 trials, in seconds', [
    'Case',
    '1 thread',
    '2 threads',
    'Speed-up',
    'Same output',
  ]);
  for (const each of [suite.main[1], suite.main[4]]) {
    const [one, two] = ['1', '2'].map((count) =>
      timeCommand('plan', ...argumentsOf(each), ...LONG_RUN, '--threads', count),
    );
    const speedUp = (one.seconds / two.seconds).toFixed(2);
    row(
      each.name,
      one.seconds.toFixed(1),
      two.seconds.toFixed(1),
      speedUp,
      one.output === two.output ? 'yes' : 'NO',
    );
  }
}
