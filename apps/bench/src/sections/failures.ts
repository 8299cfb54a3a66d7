import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Run } from '@subcover/core';
import { preparePolicy } from '@subcover/engine';
import { readInstance, type FileSource } from '@subcover/io';
import { generatedHistories, publicHistories, type Execution } from '../build-histories.js';
import { timeCommand } from '../command.js';
import type { Context } from '../suite.js';
import { figure, mean, percent, table } from '../table.js';

type Builds = readonly (readonly Execution[])[];

/** The cost up to the first failure in each failing build of a history's second half, planned on the builds before. */
export async function failures({ data, scratch }: Context): Promise<void> {
  const row = table('Mean cost to the first failure', [
    'History',
    'Builds',
    'rate',
    'tuned',
    'Saving',
    'Plan, s',
  ]);
  for (const { name, builds } of [
    ...(data ? publicHistories(data) : []),
    ...generatedHistories(),
  ]) {
    const failing = [...builds.keys()].filter(
      (at) => at >= builds.length / 2 && builds[at].some(({ hasFailed }) => hasFailed),
    );
    const costs: number[][] = [];
    for (const at of failing) costs.push(await costsIn(builds[at], builds.slice(0, at)));
    const [rate, tuned] = [0, 1].map((policy) => mean(costs.map((each) => each[policy])));

    const largest = failing.reduce((most, at) =>
      builds[at].length >= builds[most].length ? at : most,
    );
    const [log, only] = [join(scratch, 'builds.csv'), join(scratch, 'tests.txt')];
    writeFileSync(log, logOf(builds.slice(0, largest)));
    writeFileSync(only, testsOf(builds[largest]));
    const { seconds } = timeCommand('plan', log, '--only', only, '--list-all');
    row(
      name,
      String(failing.length),
      figure(rate),
      figure(tuned),
      percent(1 - tuned / rate),
      figure(seconds, 2),
    );
  }
}

async function costsIn(build: readonly Execution[], earlier: Builds): Promise<number[]> {
  const today = new Map(build.map((each) => [each.test, each]));
  const fileOf = (name: string, text: string): FileSource => ({ name, bytes: Buffer.from(text) });
  // `only` would drop the other tests' rows, but reading them would take most of the time.
  const known = earlier.map((tests) => tests.filter(({ test }) => today.has(test)));
  const options = { only: fileOf('tests.txt', testsOf(build)), runOrder: 'time' } as const;
  const { model } = await readInstance(fileOf('builds.csv', logOf(known)), options);
  const costs: number[] = [];
  for (const policy of ['rate', 'tuned']) {
    const prepared = await preparePolicy(model, { policy, listAll: true });
    const list = new Run(prepared.policy).next().items.flatMap((id) => today.get(id) ?? []);
    const tried = list.slice(0, list.findIndex(({ hasFailed }) => hasFailed) + 1);
    if (list.length < build.length) throw new Error(`${policy} left out a test.`);
    costs.push(tried.reduce((sum, { cost }) => sum + cost, 0));
  }
  return costs;
}

function logOf(builds: Builds): string {
  const rows = builds.flatMap((tests, run) =>
    tests.map(
      ({ test, hasFailed, cost }) =>
        `${run},${test},${hasFailed ? 'found' : ''},${cost.toFixed(6)}\n`,
    ),
  );
  return `run,item,element,cost\n${rows.join('')}`;
}

function testsOf(build: readonly Execution[]): string {
  return build.map(({ test }) => test).join('\n');
}
