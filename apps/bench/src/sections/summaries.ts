import { spawnSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { byGainPerCost, historyOf, problemOf, Stock } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import type { PlanReport } from '@subcover/engine';
import { familyNamed, type RowsData } from '@subcover/families';
import type { Covered, CoverageModel } from '@subcover/model';
import type { Instance } from '@subcover/types';
import { timeCommand } from '../command.js';
import { modelOf, type Context } from '../suite.js';
import { figure, table } from '../table.js';

const SHARE = 0.95;
const COSINE = ['--format', 'points', '--similarity', 'cosine', '--target', `${100 * SHARE}%`];

/** Prints the least CPU seconds of three fits, and of the optimizer within them once its code is compiled. */
const APRICOT = `
import sys, time, numpy
from apricot import FacilityLocationSelection, optimizers
points = numpy.loadtxt(sys.argv[1], delimiter=',', skiprows=1, usecols=range(1, 65))
points /= numpy.linalg.norm(points, axis=1, keepdims=True)
similarities, fits, selections = numpy.maximum(points @ points.T, 0), [], []
select = optimizers.LazyGreedy.select
def timed(self, X, *rest, **options):
    self.function._calculate_gains(X, numpy.array([0]))
    start = time.process_time()
    select(self, X, *rest, **options)
    selections.append(time.process_time() - start)
optimizers.LazyGreedy.select = timed
for _ in range(3):
    start = time.process_time()
    FacilityLocationSelection(int(sys.argv[2]), metric='precomputed', optimizer='lazy').fit(similarities)
    fits.append(time.process_time() - start)
print(min(fits), min(selections))`;

export async function summaries({ data, scratch, python }: Context): Promise<void> {
  const random = randomSource('points').stream(0);
  const write = async (name: string, points: readonly (readonly number[])[]): Promise<string> => {
    const header = ['id', ...points[0].map((_, at) => `pixel${at}`)];
    const rows = points.map((point, at) => [`row${at}`, ...point.map((each) => each.toFixed(2))]);
    await writeFile(join(scratch, name), [header, ...rows].join('\n'));
    return join(scratch, name);
  };
  const near = (
    centres: readonly (readonly number[])[],
    count: number,
    spread: number,
  ): number[][] =>
    Array.from({ length: count }, (_, at) =>
      centres[at % centres.length].map((each) => Math.max(0, each + spread * (random() - 0.5))),
    );
  const blank = [new Array<number>(64).fill(0)];
  const small = data
    ? join(data, 'points/digits.csv.gz')
    : await write('small.csv', near(near(near(blank, 10, 32), 200, 10), 1800, 4));
  const model = await modelOf({ name: 'small', path: small, reading: { format: 'points' } });
  const large = await write('large.csv', near(rowsOf(model), 20_000, 3.5));

  const row = table('Summaries', ['Points', 'Items', 'tuned', 'Seconds', 'CPU seconds', 'MB']);
  const cases: [string, string, string[]][] = [
    [figure(model.costs.length), 'Sure', [small]],
    [figure(model.costs.length), 'At 0.8, in 3 rounds', [small, '--item-probability', '0.8']],
    ['20,000', 'Sure', [large]],
  ];
  for (const [points, items, args] of cases) {
    const { seconds, cpuSeconds, megabytes, output } = timeCommand(
      'plan',
      ...args,
      ...COSINE,
      '--json',
    );
    const { expectedCost } = JSON.parse(output) as PlanReport;
    row(
      points,
      items,
      figure(expectedCost.mean),
      seconds.toFixed(1),
      cpuSeconds.toFixed(1),
      megabytes.toFixed(0),
    );
  }

  const step = table('The greedy step alone', ['By', 'Rows', 'CPU milliseconds']);
  const instance = await familyNamed(model.family?.name).instance(model);
  const [best] = [0, 1, 2].map(() => timeGreedy(instance)).sort((a, b) => a.seconds - b.seconds);
  const show = (by: string, seconds: number): void =>
    step(by, String(best.rows), figure(1000 * seconds, 3));
  show('subcover', best.seconds);
  if (python === undefined) return;
  const { stdout, stderr, status } = spawnSync(python, ['-c', APRICOT, small, String(best.rows)], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`apricot failed:\n${stderr}`);
  const [fit, selection] = stdout.split(' ').map(Number);
  show('apricot, `fit`', fit);
  show('apricot, less compiling', selection);
}

function rowsOf({ family, costs }: CoverageModel): number[][] {
  const values = (family as RowsData).points?.values ?? new Float64Array();
  const width = values.length / costs.length;
  return Array.from(costs, (_, row) => [...values.subarray(row * width, (row + 1) * width)]);
}

/** Lazy greedy on similarities that are already worked out, as apricot's are. */
function timeGreedy(given: Instance<Covered>): { rows: number; seconds: number } {
  const instance = { ...given, target: SHARE * given.objective.maximum };
  const [problem, start] = [problemOf(instance), historyOf(instance)];
  const { shortcuts, costs } = problem;
  const before = process.cpuUsage();
  const forecast = shortcuts.forecast?.(start.seen);
  if (forecast === undefined) throw new Error('Facility location has no forecast.');
  const list = byGainPerCost(problem, new Stock(problem, start), forecast, [...costs.keys()]);
  let rows = 0;
  while (!problem.reaches(forecast.value) && !list.next().done) rows++;
  const { user, system } = process.cpuUsage(before);
  return { rows, seconds: (user + system) / 1e6 };
}
