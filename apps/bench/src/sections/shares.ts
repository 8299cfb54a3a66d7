import { join } from 'node:path';
import { CLONE, timeCommandOf } from '../command.js';
import { argumentsOf, type Context } from '../suite.js';
import { figure, table } from '../table.js';
import { generatedFile } from './scale.js';

/** A shared machine's speed drifts, so commands take turns, and each ratio is of neighbours in time. */
export async function shares({ suite, scratch, earlier }: Context): Promise<void> {
  const row = table('Whole commands: medians over turns', [
    'Command',
    'Turns',
    'Seconds',
    'Peak MB',
    "Share of one thread's",
    "Share of the earlier release's",
  ]);
  const survey = join(CLONE, 'examples/survey.csv');
  const graph = suite.main[2];
  const commands: [name: string, turns: number, args: string[]][] = [
    ['plan examples/survey.csv', 11, ['plan', survey]],
    ['compare examples/survey.csv', 5, ['compare', survey]],
    [`plan on ${suite.main[0].name}`, 9, ['plan', ...argumentsOf(suite.main[0])]],
    [`plan on ${graph.name}`, 5, ['plan', ...argumentsOf(graph)]],
    [`compare on ${graph.name}`, 3, ['compare', ...argumentsOf(graph), '--rounds', '1,2,3,6']],
    ['plan on 1,000,000 items', 3, ['plan', generatedFile(scratch, 1_000_000)]],
  ];
  for (const [name, count, args] of commands) {
    const turns = Array.from({ length: count }, () => ({
      before: earlier === undefined ? NaN : timeCommandOf(earlier, args).seconds,
      ...timeCommandOf(CLONE, args),
      alone: timeCommandOf(CLONE, [...args, '--threads', '1']).seconds,
    }));
    const median = (of: (turn: (typeof turns)[number]) => number): number =>
      turns.map(of).sort((a, b) => a - b)[count >> 1];
    row(
      name,
      String(count),
      figure(
        median(({ seconds }) => seconds),
        2,
      ),
      figure(
        median(({ megabytes }) => megabytes),
        3,
      ),
      median(({ seconds, alone }) => seconds / alone).toFixed(2),
      earlier === undefined ? '' : median(({ seconds, before }) => seconds / before).toFixed(2),
    );
  }
}
