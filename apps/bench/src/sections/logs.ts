import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Run, Simulator } from '@subcover/core';
import { compare, preparePolicy, type ComparedPolicy, type CompareOptions } from '@subcover/engine';
import type { CoverageModel } from '@subcover/model';
import { workerPool } from '@subcover/engine/node';
import { agree, margin } from '../agree.js';
import { timeCommand } from '../command.js';
import { halves, logModel, logText, written } from '../log-text.js';
import type { Context, LogCase } from '../suite.js';
import { figure, mean, percent, table } from '../table.js';

const SPLITS = 20;
const CONFIDENCE = 0.9;

/** Planning from logs: what it costs, whether its forecasts hold, and how long it takes. */
export async function logs(context: Context): Promise<void> {
  await costs(context.suite.logs);
  await truth(context.suite.logs.filter(({ isSplit }) => isSplit));
  await speed(context);
}

async function costs(cases: readonly LogCase[]): Promise<void> {
  const row = table('Planned on a log, and followed on its test runs: cost (forecast)', [
    'Log, target',
    'Model',
    '1 round',
    '2 rounds',
    '3 rounds',
  ]);
  for (const each of cases) {
    const model = await logModel(each, await logText([each.path]));
    const testOn = await logModel(each, await logText([each.test ?? each.path]));
    for (const [name, planned] of [
      [model.log?.kind ?? '', model],
      ['independent', independent(model)],
    ] as const) {
      const results = await compared(planned, { target: each.target, rounds: [1, 2, 3], testOn });
      row(
        planned === model ? `${each.name}, ${each.target}` : '',
        name,
        ...results.map(
          ({ tested, cost }) => `${figure(tested?.cost.mean ?? NaN)} (${figure(cost.mean)})`,
        ),
      );
    }
  }
}

async function truth(cases: readonly LogCase[]): Promise<void> {
  const row = table(`Over ${SPLITS} random halves`, [
    'Log',
    'Model',
    'Rounds',
    'Test cost',
    'Forecast',
    'Agree',
    "Width over the test's",
    `A batch at ${percent(CONFIDENCE, 0)} reached`,
  ]);
  for (const each of cases) {
    const text = await logText([each.path, ...(each.test ? [each.test] : [])]);
    const rounds = each.target === 1 ? [1] : [1, 2];
    for (const isIndependent of [false, true]) {
      const [sequences, batches]: (readonly ComparedPolicy[])[][] = [[], []];
      for (let split = 0; split < SPLITS; split++) {
        const [train, testOn] = await Promise.all(
          halves(text, split).map((half) => logModel(each, half)),
        );
        // Effort makes no difference to how wrong the independent model is.
        const [model, effort] = isIndependent ? [independent(train), 0.1] : [train, 1];
        const options = { target: each.target, rounds, testOn, effort, seed: split };
        sequences.push(await compared(model, options));
        batches.push(await compared(model, { ...options, mode: 'batch', confidence: CONFIDENCE }));
      }
      rounds.forEach((count, at) => {
        const pairs = sequences.map((results) => ({
          forecast: results[at].cost,
          test: (results[at].tested ?? results[at]).cost,
        }));
        const agreeing = pairs.filter(({ forecast, test }) => agree(forecast, test));
        row(
          isIndependent || at > 0 ? '' : each.name,
          at > 0 ? '' : isIndependent ? 'independent' : 'log',
          String(count),
          figure(mean(pairs.map(({ test }) => test.mean))),
          figure(mean(pairs.map(({ forecast }) => forecast.mean))),
          `${agreeing.length} of ${SPLITS}`,
          mean(pairs.map(({ forecast, test }) => margin(forecast) / margin(test))).toFixed(2),
          percent(mean(batches.map((results) => results[at].tested?.successProbability ?? NaN))),
        );
      });
    }
  }
}

async function speed({ suite, scratch }: Context): Promise<void> {
  const [each] = suite.logs;
  const row = table(`plan on ${each.name}, cross-validation included`, [
    'Runs',
    'Seconds',
    'Peak MB',
    'A later round in the library, ms',
  ]);
  const text = await logText([each.path]);
  for (const times of [1, 10]) {
    // A copy swaps a few of its items' rows with the next run's, so that no two runs are the same.
    const runs = Array.from({ length: times }, (_, copy) =>
      text.runs.map((rows, run) => varied(rows, text.runs[(run + 1) % text.runs.length], copy)),
    ).flat();
    const path = join(scratch, 'log.csv');
    await writeFile(path, written({ ...text, runs }));
    const { seconds, megabytes } = timeCommand(
      'plan',
      path,
      '--target',
      String(each.target),
      ...(each.split ? ['--split', each.split] : []),
    );
    const later = await laterRound(await logModel(each, { ...text, runs }), each.target);
    row(figure(runs.length), figure(seconds, 2), figure(megabytes, 3), figure(later, 2));
  }
}

function varied(
  rows: readonly string[],
  other: readonly string[],
  copy: number,
): readonly string[] {
  const items = [...new Set(rows.map((row) => row.split(',')[1]))];
  const swapped = new Set(items.filter((_, at) => copy > 0 && at % 9 === copy - 1));
  const isSwapped = (row: string): boolean => swapped.has(row.split(',')[1]);
  return [...rows.filter((row) => !isSwapped(row)), ...other.filter(isSwapped)];
}

/** Milliseconds to plan a second round, with the policy in hand. */
async function laterRound(model: CoverageModel, target: number): Promise<number> {
  const { policy, worlds } = await preparePolicy(model, { target });
  const [first] = new Simulator(policy, { worlds }).play(0).rounds[0];
  const run = new Run(policy, [[{ item: model.itemIds[first.item], outcome: first.outcome }]]);
  const started = performance.now();
  run.next();
  return performance.now() - started;
}

/** The model that takes each item's past outcomes for its true, independent distribution. */
function independent(model: CoverageModel): CoverageModel {
  return { ...model, log: undefined };
}

async function compared(
  model: CoverageModel,
  options: CompareOptions,
): Promise<readonly ComparedPolicy[]> {
  const own = { policies: ['tuned'], lowerBound: false, executor: workerPool() };
  return (await compare(model, { ...own, ...options })).results;
}
