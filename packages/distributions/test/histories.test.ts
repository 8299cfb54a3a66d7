import type { Random } from '@subcover/types';
import { describe, expect, it } from 'vitest';
import { pastRuns, randomSource } from '../src/index.js';

const random = randomSource('histories');
const SEEN = ['ship'];
const MISSED: string[] = [];

type Night = (string[] | undefined)[];

const night = (items: number, chanceOf: (item: number) => number, draw: Random): Night =>
  Array.from({ length: items }, (_, item) => (draw() < chanceOf(item) ? SEEN : MISSED));
const times = <Each>(count: number, make: (at: number) => Each): Each[] =>
  Array.from({ length: count }, (_, at) => make(at));

describe('gaps', () => {
  it('are filled so that cameras which fail together still do', () => {
    const draw = random.stream(1);
    const full = times(400, () => {
      const chance = draw() < 0.3 ? 0 : 0.8;
      return night(6, () => chance, draw);
    });
    const log = pastRuns(full.map((run) => run.map((each) => (draw() < 0.4 ? undefined : each))));
    const blind = (runs: Night[]): number => runs.filter((run) => !run.includes(SEEN)).length;
    const filled = times(400, (run) => times(6, (item) => log.world(run, random)(item, 0)));
    // Filled from any run, an eighth of these would be left.
    expect(blind(filled) / blind(full)).toBeCloseTo(1, 0.8);
  });

  it('of held-out runs are never filled with what the known runs show', () => {
    // Each outcome tells which run it is from.
    const log = pastRuns(times(40, (run) => [run % 2 ? run : undefined, run >> 1]));
    const heldOut = [0, 10, 20];
    const others = times(40, (run) => run).filter((run) => !heldOut.includes(run));
    const { known, world } = log.split!(others, heldOut);
    const shown = known.marginal(0).support!(40)!.map(({ outcome }) => outcome);
    expect(heldOut.map((run) => world(run, random)(0, 0))).toEqual([1, 11, 21]);
    expect(shown).toEqual(others.filter((run) => run % 2 && ![1, 11, 21].includes(run)));
    expect([0, 1].map((item) => world(0, random).isFilled!(item))).toEqual([true, false]);
  });

  it('leave an item that worked twice a chance of 1 in 6 of bringing nothing', () => {
    const runs = times(600, (run) => [run < 2 ? SEEN : undefined, SEEN]);
    const log = pastRuns(runs, { nothing: MISSED });
    expect(log.marginal(0).support!(2)![1].probability).toBeCloseTo(1 / 6, 12);
    expect(log.marginal(1).support!(1)).toEqual([{ outcome: SEEN, probability: 1 }]);
    const misses = runs.filter((_, run) => log.world(run, random.derive(run))(0, 0) === MISSED);
    expect(Math.abs(misses.length - 100)).toBeLessThan(25);
  });
});

it('charges a try what it cost in the run that its outcome is from', () => {
  const runs = [
    ['a', 'x'],
    ['a', undefined],
    ['b', 'y'],
  ];
  const world = pastRuns(runs, { costs: [[1, 10], [2], [3, 30]] }).world(1, random);
  expect([world.costOf!(0, 0), world(1, 0), world.costOf!(1, 0)]).toEqual([2, 'x', 10]);
});

describe('time', () => {
  const timelineOf = (runs: Night[]) => pastRuns(runs, { order: 'auto' }).timeline;

  it('is seldom seen in runs that have no order', () => {
    const alarms = times(100, (seed) => {
      const draw = random.derive('unordered').stream(seed);
      return timelineOf(
        times(60, () =>
          night(
            8,
            (
              (chance) => () =>
                chance
            )(draw()),
            draw,
          ),
        ),
      );
    });
    expect(alarms.filter(Boolean).length).toBeLessThanOrEqual(1);
  });

  it('shows streaks, in which old runs count as much as new ones', () => {
    const draw = random.stream(2);
    const days = times(30, () => night(20, () => 0.2, draw));
    const timeline = timelineOf(days.flatMap((day) => times(5, () => day)));
    expect(timeline).toEqual({ streak: expect.closeTo(5, -0.4), halfLife: Infinity });
  });

  it('shows a trend that is too slow to show between neighbours', () => {
    const drifting = times(10, (seed) => {
      const draw = random.derive('trend').stream(seed);
      const runs = times(150, (run) => (draw() < 0.6 * (run / 150) ? [MISSED] : [SEEN]));
      return Number.isFinite(timelineOf(runs)?.halfLife);
    });
    expect(drifting.filter(Boolean).length).toBeGreaterThanOrEqual(8);
  });

  it('shows drift, after which the item that works now has the better chance', () => {
    const draw = random.stream(3);
    const runs = times(200, (run) => night(2, (item) => (run < 130 === !item ? 0.9 : 0.1), draw));
    const chances = (order: 'auto' | 'none'): number[] =>
      times(2, (item) => {
        const support = pastRuns(runs, { order }).marginal(item).support!(2)!;
        return support.find(({ outcome }) => outcome === SEEN)!.probability;
      });
    expect(chances('none')[0]).toBeGreaterThan(chances('none')[1]);
    expect(chances('auto')[1]).toBeGreaterThan(chances('auto')[0]);
  });
});

it('tells copies of runs from the repeats that chance makes', () => {
  const draw = random.stream(4);
  const days = times(20, () => night(30, () => 0.3, draw));
  const originals = pastRuns([...days, ...days.slice(5, 12)]).originals!;
  expect(Array.from(originals).slice(18)).toEqual([18, 19, 5, 6, 7, 8, 9, 10, 11]);
  expect(pastRuns(times(200, () => night(5, () => 0.3, draw))).originals).toBeUndefined();
});
