import { expect, it } from 'vitest';
import { pastRuns, randomSource } from '../src/index.js';

const runs = [
  [['a', 'b'], ['x']],
  [['a'], ['y']],
  [[], undefined],
];
const random = randomSource(1);

it('weighs a run by how many standard deviations further off it lies than the nearest', () => {
  const weights = pastRuns(runs).weights([{ item: 0, outcome: ['b', 'a', 'new'] }], 1);
  // The distances are 1, 2 and 3.
  const step = Math.exp(-1 / Math.sqrt(2 / 3));
  [1, step, step ** 2].forEach((each, run) =>
    expect(weights[run]).toBeCloseTo(each / (1 + step + step ** 2), 12),
  );
});

it('learns nothing with no sharpness, from separate runs, or from a retry', () => {
  const first = { item: 0, outcome: ['a'] };
  const even = Float64Array.of(1 / 3, 1 / 3, 1 / 3);
  expect(pastRuns(runs).weights([first], 0)).toEqual(even);
  expect(pastRuns(runs, { kind: 'separate' }).weights([first])).toEqual(even);
  expect(pastRuns(runs).weights([first, { item: 0, outcome: [] }])).toEqual(
    pastRuns(runs).weights([first]),
  );
});

it('conditions exhaustive runs exactly', () => {
  const log = pastRuns(
    [
      [1, 'p'],
      [2, 'q'],
      [1, 'r'],
    ],
    { kind: 'exhaustive' },
  );
  const observed = [{ item: 0, outcome: 1 }];
  expect([...log.weights(observed)]).toEqual([0.5, 0, 0.5]);
  const drawn = Array.from({ length: 40 }, (_, trial) =>
    log.given(observed)(random.derive(trial))(1, 0),
  );
  expect(new Set(drawn)).toEqual(new Set(['p', 'r']));
  expect([log.fits(observed), log.fits([{ item: 0, outcome: 3 }])]).toEqual([true, false]);
});

it('fills a gap from the peers, and keeps a part of the log from seeing the rest', () => {
  const log = pastRuns(runs);
  for (let seed = 0; seed < 10; seed++) {
    expect(log.world(2, random.derive(seed), [1])(1, 0)).toEqual(['y']);
    expect(log.only([0, 2]).world(1, random.derive(seed))(1, 0)).toEqual(['x']);
  }
  expect(log.only([0, 2]).marginal(1).support!(9)).toEqual([{ outcome: ['x'], probability: 1 }]);
});

it('refuses no runs, an unknown kind, and a gap in exhaustive runs', () => {
  expect(() => pastRuns([])).toThrow(/^runs/);
  expect(() => pastRuns(runs, { kind: 'both' as 'together' })).toThrow(/^kind/);
  expect(() => pastRuns(runs, { kind: 'exhaustive' }).marginal(1)).toThrow(/^run 2, item 1/);
});
