import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { ReadInstanceOptions } from '../src/index.js';
import { periodOf, readDate } from '../src/table/dates.js';
import { read, refusal, sketch, sketchOf } from './support.js';

const runsOf = async (dates: readonly string[], options: ReadInstanceOptions) => {
  const text = `item;element;run\n${dates.map((date) => `a;x;${date}\n`).join('')}`;
  return (await read(text, { runs: 'separate', ...options })).model.log?.runIds;
};

test('a moment reads the same however it is written, and its week begins on a Monday', () => {
  const anyMoment = fc.date({
    min: new Date('2002-01-01'),
    max: new Date('2033-01-01'),
    noInvalidDate: true,
  });
  const local = (locale: string, options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
  const styles = [
    [local('en-US', { dateStyle: 'short', timeStyle: 'short' }), 'mdy'],
    [local('en-US', { dateStyle: 'full' }), 'dmy'],
    [local('en-GB', { dateStyle: 'short', timeStyle: 'medium' }), 'dmy'],
    [local('en-GB', { dateStyle: 'medium' }), 'mdy'],
    [local('de-DE', { dateStyle: 'medium' }), 'mdy'],
    [local('ja-JP', { dateStyle: 'short', timeStyle: 'short' }), 'dmy'],
  ] as const;
  fc.assert(
    fc.property(anyMoment, (moment) => {
      const day = moment.toISOString().slice(0, 10);
      for (const [style, order] of styles)
        expect(readDate(style.format(moment), order)?.slice(0, 10), style.format(moment)).toBe(day);
      for (const text of [
        moment.toISOString(),
        moment.toUTCString(),
        String(moment.getTime()),
        day.replaceAll('-', ''),
      ])
        expect(readDate(text, 'dmy')?.slice(0, 10), text).toBe(day);
      const monday = new Date(periodOf(day, 'week')!);
      expect(monday.getUTCDay()).toBe(1);
      expect(Math.floor((moment.getTime() - monday.getTime()) / 6.048e8)).toBe(0);
    }),
  );
});

test.each<[string[], ReadInstanceOptions, string[]]>([
  [
    ['2030-12-29T23:59-08:00', '2030-12-30', '2031-01-05'],
    { runBy: 'week' },
    ['2030-12-23', '2030-12-30'],
  ],
  [['03/04/2031', '05/04/2031', '13/05/2031'], { runBy: 'month' }, ['2031-04', '2031-05']],
  [['03/04/2031', '05/04/2031'], { runBy: 'month', dateOrder: 'mdy' }, ['2031-03', '2031-05']],
  [['03/04/2031', '05/04/2032'], { runBy: 'year' }, ['2031', '2032']],
  [['2 May 2031', '30 Apr 2031'], { runOrder: 'time' }, ['2031-04-30', '2031-05-02']],
  [['03/04/2031', '05/04/2031'], { runOrder: 'none' }, ['03/04/2031', '05/04/2031']],
])('the dates %j make runs with %j', async (dates, options, runs) => {
  expect(await runsOf(dates, options)).toEqual(runs);
});

test.each<[string[], ReadInstanceOptions, RegExp]>([
  [
    ['01/01/2031', '03/04/2031'],
    { runBy: 'day' },
    /row 3, column "run": .*may be .*--date-order dmy or mdy/,
  ],
  [['03/04/2031', '05/04/2031'], { runOrder: 'time' }, /row 2.*--date-order.*--run-order/],
  [['13/04/2031', '04/14/2031'], { runBy: 'day' }, /row 3.*order dmy, as row 2 has it/],
  [
    ['2031-04-01', '2031-02-30'],
    { runBy: 'month' },
    /row 3.*not a date, which --run-by month needs/,
  ],
  [['2031-04', '2031-05'], { runBy: 'week' }, /row 2.*not exact enough for --run-by week/],
])('the dates %j are refused with %j', async (dates, options, message) => {
  expect(await refusal(runsOf(dates, options))).toMatch(message);
});

test.each([
  ['month,year', ['2031-02', '2032-02']],
  ['year, crew', ['2031 n', '2032 n']],
  ['crew,leg', ['A', 'B']],
  ['year,crew,leg', ['2031 A', '2032 B']],
])('the columns %s name a run', async (runColumn, runs) => {
  const text = 'item;element;month;year;crew;crew,leg\na;x;2;2031;n;A\na;y;2;2032;n;B\n';
  expect((await read(text, { runColumn, runs: 'separate' })).model.log?.runIds).toEqual(runs);
});

const COUNTS =
  'item,run,trap.nights,fox,hare,owl,slope\na,1,30,2,1,0,0.5\na,2,28,0,3,0,0.5\nb,1,9,NA,NA,NA,NA\nb,2,31,5,,0,1.5\n';

test('a log may have a column for each species, beside its effort', async () => {
  const { model, warnings } = await read(COUNTS, { atLeast: 2 });
  expect(sketch(model)).toEqual(['a 0.5[fox] 0.5[hare]', 'b [fox]']);
  expect(model.elementIds).toEqual(['fox', 'hare', 'owl']);
  expect(warnings).toEqual([expect.stringMatching(/"trap.nights", "slope".*--cell-columns/)]);
  expect(await sketchOf(COUNTS, { cellColumns: 'hare..owl' })).toEqual(['a [hare]', 'b']);
  expect(await refusal(read(COUNTS))).toContain('--at-least 1');
  expect(await sketchOf('item,run,fox,hare\na,1,1,0\na,2,1,0\n')).toEqual(['a [fox]']);
});

test('a log may have a column for each visit, of which some were not made', async () => {
  const sites = 'site,y.1,y.2,y.3,elev,date.1,date.2\n7,0,2,NA,0.4,1,0\n8,1,1,1,-1.2,0,1\n';
  expect(await sketchOf(sites)).toEqual(['7 0.5[found]', '8 [found]']);
  const species = 'site,species,visit1,visit2\npond,newt,1,0\npond,toad,1,1\n';
  expect(await sketchOf(species)).toEqual(['pond 0.5[newt toad] 0.5[toad]']);
  expect(await sketchOf('site,May,June\npond,1,0\n', { visitColumns: '2..3' })).toEqual([
    'pond 0.5[found]',
  ]);
});

test('numbered columns of a plain matrix stay elements, with a word of doubt', async () => {
  const { model, warnings } = await read('item,visit1,visit2\na,1,0\nb,1,1\n');
  expect(sketch(model)).toEqual(['a [visit1]', 'b [visit1 visit2]']);
  expect(warnings).toEqual([expect.stringContaining('--visit-columns "visit1..visit2"')]);
});

test('a matrix may hold scores', async () => {
  const text = 'item;x;y;z\na;4,0;1;-2\nb;;2;1,5\n';
  expect(await sketchOf(text, { atLeast: 2 })).toEqual(['a [x]', 'b [y]']);
  expect(await refusal(read('item,element,n\na,x,2\n', { atLeast: 2 }))).toContain('--covers-when');
});

test('a week in which an item has no row is pointed out, unless --absent says what it means', async () => {
  const text = 'item,run,element\na,2031-04-01,x\nb,2031-04-02,x\na,2031-04-09,x\n';
  expect((await read(text, { runBy: 'week' })).warnings).toEqual([
    expect.stringMatching(/in 1 case .*--absent nothing/),
  ]);
  const { model, warnings } = await read(text, { runBy: 'week', absent: 'nothing' });
  expect([sketch(model), warnings]).toEqual([['a [x]', 'b 0.5[x]'], []]);
});

test('a row of units or totals is no site, and a month may be written 2.0', async () => {
  expect(await sketchOf('site,y.1,y.2\n-,-,-\n7,1,1\nTotal,1,1\n')).toEqual(['7 [found]']);
  const text = 'item,element,year,month\na,x,2031.0,2.0\na,y,2031,2\na,x,2031,11\n';
  expect((await read(text, { runColumn: 'year,month' })).model.log?.runIds).toEqual([
    '2031-02',
    '2031-11',
  ]);
});
