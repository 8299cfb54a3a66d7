import { timeCommand } from '../command.js';
import { argumentsOf, type Context } from '../suite.js';
import { figure, table } from '../table.js';

/** A shared machine's speed drifts, so the two runs take turns, and each keeps its best time. */
const TURNS = 2;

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
  const row = table('A long plan, in seconds', [
    'Case',
    'Trials',
    '1 thread',
    '2 threads',
    'Speed-up',
    'Same output',
  ]);
  const runs = [
    { each: suite.main[1], trials: 120_000 },
    { each: suite.main[4], trials: 30_000 },
  ];
  for (const { each, trials } of runs) {
    const args = ['plan', ...argumentsOf(each), '--trials', String(trials), '--json', '--threads'];
    const turns = Array.from({ length: TURNS }, () =>
      ['1', '2'].map((count) => timeCommand(...args, count)),
    );
    const [one, two] = [0, 1].map((at) => Math.min(...turns.map((turn) => turn[at].seconds)));
    const isSame = new Set(turns.flat().map(({ output }) => output)).size === 1;
    row(
      each.name,
      figure(trials),
      one.toFixed(1),
      two.toFixed(1),
      (one / two).toFixed(2),
      isSame ? 'yes' : 'NO',
    );
  }
}
