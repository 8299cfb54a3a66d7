import { join } from 'node:path';
import { historyOf } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import { preparePolicy, type PlanReport } from '@subcover/engine';
import { readInstance } from '@subcover/io';
import { openSource } from '@subcover/io/node';
import { highestDegree, inEqualShares, plainGreedy } from '../cascades/rivals.js';
import { liveEdges, readDigraph, seedsPaid, type Seeding } from '../cascades/simulation.js';
import { timeCommand } from '../command.js';
import type { Context } from '../suite.js';
import { figure, mean, table } from '../table.js';

const CASES = [
  { graph: 'email-Eu-core', percent: 50, rounds: 1, worlds: 10_000 },
  { graph: 'email-Eu-core', percent: 50, rounds: 3, worlds: 600 },
  { graph: 'wiki-Vote', percent: 10, rounds: 3, worlds: 80 },
  { graph: 'email-Enron', percent: 10, rounds: 3, worlds: 20 },
];

const READING = { family: 'cascade', edgeChances: 'in-degree' } as const;

/** The command's forecast, and then its plan and two rivals in the worlds of a separate simulation. */
export async function cascades({ data }: Context): Promise<void> {
  if (data === undefined) return console.log('\nCascades need --data.');
  const row = table('Cascades: seeds paid for, with standard errors', [
    ...['Graph, target, rounds', 'Forecast', 'Seconds', 'MB', 'A later round, ms', 'Worlds'],
    ...['Tuned', 'Plain greedy, more', 'Highest degree, more'],
  ]);
  for (const { graph: name, percent, rounds, worlds } of CASES) {
    const path = join(data, 'graphs', `${name}.txt`);
    const { seconds, megabytes, output } = timeCommand(
      ...['plan', path, '--family', 'cascade', '--edge-chances', 'in-degree', '--json'],
      ...['--target', `${percent}%`, '--rounds', String(rounds)],
    );
    const { expectedCost, target } = JSON.parse(output) as PlanReport;
    const graph = readDigraph(path);
    const source = randomSource(name);
    // The rival samples at least as much as we do.
    const later = 10_000 + 40 * graph.ids.length + 4 * graph.outgoing.flat().length;
    const entries = { later, first: Math.min(8e6, (24 / rounds) * later) };
    const rankings = [plainGreedy(graph, entries, source.stream(-1)), highestDegree(graph)];
    const waits: number[] = [];
    const seedings = [
      await tunedSeeding(path, target, rounds, waits),
      ...rankings.map((ranking) => inEqualShares(ranking, rounds, target)),
    ];
    const paid = Array.from({ length: worlds }, (_, world) => {
      const live = liveEdges(graph, source.stream(world));
      return seedings.map((seeding) => seedsPaid(live, seeding, target));
    });
    row(
      `${name}, ${percent}%, ${rounds}`,
      `${expectedCost.mean.toFixed(1)} (${expectedCost.low.toFixed(1)} to ${expectedCost.high.toFixed(1)})`,
      seconds.toFixed(1),
      megabytes.toFixed(0),
      waits.length > 0 ? figure(mean(waits), 2) : '',
      figure(worlds),
      withError(paid.map(([ours]) => ours)),
      ...[1, 2].map((rival) => withError(paid.map((each) => each[rival] - each[0]))),
    );
  }
}

async function tunedSeeding(
  path: string,
  target: number,
  rounds: number,
  waits: number[],
): Promise<Seeding> {
  const { model } = await readInstance(await openSource(path), READING);
  const { policy, history } = await preparePolicy(model, { target, rounds });
  const first = policy.nextRound(history);
  const opening = { seeds: [...first.items], stopAt: first.stopAt ?? target };
  return (_, past) => {
    if (past.length === 0) return opening;
    const started = performance.now();
    const { items, stopAt } = policy.nextRound(historyOf(policy.instance, past));
    waits.push(performance.now() - started);
    return { seeds: items, stopAt: stopAt ?? target };
  };
}

function withError(values: readonly number[]): string {
  const centre = mean(values);
  const error = Math.sqrt(mean(values.map((each) => (each - centre) ** 2)) / (values.length - 1));
  return `${centre.toFixed(2)} ± ${error.toFixed(2)}`;
}
