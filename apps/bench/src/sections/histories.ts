import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { randomSource } from '@subcover/distributions';
import { compare, type ComparedPolicy, type CompareOptions } from '@subcover/engine';
import type { CoverageModel } from '@subcover/model';
import { agree } from '../agree.js';
import { timeCommand } from '../command.js';
import { halves, logModel, logText, type LogText } from '../log-text.js';
import type { Context, LogCase } from '../suite.js';
import { figure, mean, percent, table } from '../table.js';

const POINTS = 6;
const SPLITS = 10;
const BATCH = { mode: 'batch', confidence: 0.9 } as const;

/** Logs as they are kept: in order of time, with gaps, and large. */
export async function histories({ suite, scratch }: Context): Promise<void> {
  const cases = suite.logs.filter(({ isSplit, target }) => isSplit && target > 1);
  const texts = await Promise.all(cases.map(({ path, test }) => logText([path, test ?? path])));
  for (const [at, { ids, ...text }] of texts.entries()) {
    const times = ids.map(Number);
    if (times.some(Number.isNaN)) continue;
    const order = [...times.keys()].sort((a, b) => times[a] - times[b]);
    await forwards(cases[at], { ...text, runs: order.map((run) => text.runs[run]) });
  }
  await withGaps(cases, texts);
  await large(scratch);
}

async function forwards(each: LogCase, { header, runs }: LogText): Promise<void> {
  const block = Math.round(runs.length / 10);
  const row = table(`${each.name}, target ${each.target}, followed on the next ${block} runs`, [
    'Runs so far',
    'Forecast',
    'Test cost',
    'With --run-order none',
    'Its test cost',
    `A batch at ${percent(BATCH.confidence, 0)} reached`,
    'Every item would have',
  ]);
  for (let known = runs.length - POINTS * block; known < runs.length; known += block) {
    const past = { header, runs: runs.slice(0, known) };
    const testOn = await logModel(each, { header, runs: runs.slice(known, known + block) });
    const [inTime, timeless] = [await logModel(each, past, 'auto'), await logModel(each, past)];
    const options = { target: each.target, testOn };
    const results = [await oneRound(inTime, options), await oneRound(timeless, options)];
    const batch = await oneRound(inTime, { ...options, ...BATCH });
    row(
      String(known),
      ...results.flatMap(({ cost, tested }) => [
        `${cost.mean.toFixed(1)} (${cost.low.toFixed(1)} to ${cost.high.toFixed(1)})`,
        tested.cost.mean.toFixed(1),
      ]),
      ...[batch, results[0]].map(({ tested }) => percent(tested.successProbability)),
    );
  }
}

async function withGaps(cases: readonly LogCase[], texts: readonly LogText[]): Promise<void> {
  const row = table(`Over ${SPLITS} random halves, with tries left out of the half that plans`, [
    'Log',
    'Left out',
    'Test cost',
    'Forecast',
    'Agree',
    `A batch at ${percent(BATCH.confidence, 0)} reached`,
  ]);
  for (const [at, each] of cases.entries()) {
    for (const share of [0.3, 0.5]) {
      const [lists, batches]: Tested[][] = [[], []];
      for (let seed = 0; seed < SPLITS; seed++) {
        const [train, test] = halves(texts[at], seed);
        const model = await logModel(each, thinned(train, share, seed));
        const options = {
          target: each.target,
          testOn: await logModel(each, test),
          seed,
          effort: 0.2,
        };
        lists.push(await oneRound(model, options));
        batches.push(await oneRound(model, { ...options, ...BATCH }));
      }
      const holding = lists.filter(({ cost, tested }) => agree(cost, tested.cost));
      row(
        each.name,
        percent(share, 0),
        figure(mean(lists.map(({ tested }) => tested.cost.mean))),
        figure(mean(lists.map(({ cost }) => cost.mean))),
        `${holding.length} of ${SPLITS}`,
        percent(mean(batches.map(({ tested }) => tested.successProbability))),
      );
    }
  }
}

/** Each item's rows in a run are dropped together, with this chance. */
function thinned({ header, runs }: LogText, share: number, seed: number): LogText {
  const random = randomSource('gaps').derive(seed);
  const isKept = (row: string, run: number): boolean =>
    random.derive(row.split(',')[1]).stream(run)() >= share;
  return { header, runs: runs.map((rows, run) => rows.filter((row) => isKept(row, run))) };
}

async function large(scratch: string): Promise<void> {
  const row = table('plan on generated logs, to 60% in three rounds', [
    'Items',
    'Runs',
    'Elements',
    'Cost',
    'Seconds',
    'Peak MB',
  ]);
  for (const [items, runs, elements, size] of [
    [100, 30, 50_000, 1000],
    [5000, 200, 300, 4],
  ]) {
    const random = randomSource('large').stream(items);
    const reaches = Array.from({ length: items }, () =>
      Array.from({ length: Math.ceil(size * (0.3 + 1.4 * random())) }, () =>
        Math.floor(elements * random()),
      ),
    );
    // A run's luck is the share of its reach that each item covers.
    const rows = Array.from({ length: runs }, () => 0.6 + 0.4 * random()).flatMap((luck, run) =>
      reaches.map(
        (reach, item) => `${run},${item},${reach.filter(() => random() < luck).join(';')}`,
      ),
    );
    const path = join(scratch, 'large.csv');
    await writeFile(path, `run,item,element\n${rows.join('\n')}`);
    const { seconds, megabytes, output } = timeCommand(
      'plan',
      path,
      '--split',
      ';',
      '--target',
      '60%',
      '--json',
    );
    const { expectedCost } = JSON.parse(output) as { expectedCost: { mean: number } };
    row(
      ...[items, runs, elements, expectedCost.mean].map((each) => figure(each)),
      figure(seconds, 2),
      figure(megabytes, 3),
    );
  }
}

type Tested = ComparedPolicy & Required<Pick<ComparedPolicy, 'tested'>>;

async function oneRound(model: CoverageModel, options: CompareOptions): Promise<Tested> {
  const { results } = await compare(model, {
    ...options,
    policies: ['tuned'],
    rounds: [1],
    lowerBound: false,
  });
  return results[0] as Tested;
}
