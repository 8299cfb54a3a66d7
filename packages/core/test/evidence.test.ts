import { pastRuns, randomSource } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import type { RunsKind } from '@subcover/types';
import { expect, test } from 'vitest';
import { greedyPolicy, historyOf, problemOf, Run } from '../src/index.js';
import { evidenceOf, worldsAfter } from '../src/internal/index.js';

const random = randomSource(1);

function logged(
  runs: number[][][],
  elements: number,
  kind: RunsKind,
  costs = runs[0].map(() => 1),
) {
  const worlds = pastRuns(runs, { kind });
  const items = costs.map((cost, item) => ({
    id: `${item}`,
    cost,
    distribution: worlds.marginal(item),
  }));
  return { objective: coverage(elements), items, worlds, target: 1 };
}

/** Two cameras work on the 14 clear nights, and a radar on the 6 foggy ones. */
const NIGHTS = Array.from({ length: 20 }, (_, night) =>
  night % 10 < 7 ? [[0], [0], []] : [[], [], [0]],
);

test.each(['together', 'exhaustive'] as const)(
  'a failed camera in a log of runs %s means fog',
  (kind) => {
    const instance = logged(NIGHTS, 1, kind);
    const run = new Run(greedyPolicy(instance, { random }));
    expect(run.next().items).toEqual(['0']);
    run.report([{ item: '0', outcome: [] }]);
    expect(run.next().items).toEqual(['2']);

    const problem = problemOf(instance);
    const known = evidenceOf(problem).known(run.history, random)!;
    const fog = known.reduce((sum, { world, weight }) => sum + weight * world(2, 0).length, 0);
    const draw = worldsAfter(problem, run.history);
    const drawn = Array.from({ length: 200 }, (_, at) => draw(random.derive(at))(2, 0).length);
    expect(fog).toBeGreaterThan(0.9);
    expect(drawn.filter(Boolean).length).toBeGreaterThan(180);
  },
);

test('in separate runs a failure says nothing of the other items', () => {
  const policy = greedyPolicy(logged(NIGHTS, 1, 'separate'), { random });
  expect(new Run(policy, [[{ item: '0', outcome: [] }]]).next().items).toEqual(['1']);
});

test('no fold, to tune or to judge in, knows a run that it holds out', () => {
  // Each run covers an element of its own, by which it can be told.
  const runs = Array.from({ length: 20 }, (_, run) => [[run], [run]]);
  const evidence = evidenceOf(problemOf(logged(runs, 20, 'together')));
  for (const folds of [evidence.toTune(random), evidence.toJudge(10, random)]) {
    expect(folds.flatMap(({ heldOut }) => heldOut).length).toBeGreaterThanOrEqual(10);
    for (const { instance, heldOut, worldOf } of folds) {
      const problem = problemOf(instance);
      const planned = evidenceOf(problem).known(historyOf(instance), random)!;
      const known = [
        ...planned.map(({ world }) => world(0, 0)[0]),
        ...problem.distribution(0).support!(100)!.map(({ outcome }) => outcome[0]),
      ];
      expect(heldOut.map((run) => worldOf(run)(0, 0)[0])).toEqual(heldOut);
      expect(known.filter((run) => heldOut.includes(run))).toEqual([]);
    }
  }
});

test.each([
  [20, 'together', 'held-out-runs'],
  [3, 'together', 'too-few-runs'],
  [3, 'exhaustive', 'model'],
] as const)('figures from %d runs, %s, rest on %s', (count, kind, basis) => {
  const instance = logged(NIGHTS.slice(5, 5 + count), 1, kind);
  expect(evidenceOf(problemOf(instance)).basis).toBe(basis);
});

test('a forecast leans on the runs that are like this one so far', () => {
  const instance = logged([...NIGHTS, ...NIGHTS, ...NIGHTS, ...NIGHTS], 1, 'together');
  const { history } = new Run(greedyPolicy(instance, { random }), [[{ item: '0', outcome: [] }]]);
  const weights = [...evidenceOf(problemOf(instance)).sureness(history).weights!];
  const sum = (some: number[]) => some.reduce((total, weight) => total + weight);
  expect(sum(weights.filter((_, night) => night % 10 >= 7)) / sum(weights)).toBeGreaterThan(0.9);
});
