import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import {
  holdsObservations,
  mergeObservations,
  readInstance,
  readObservations,
  writeObservations,
  writeRoundSheet,
  writeRoundWorkbook,
} from '../src/index.js';
import { anyModel, file, fixture, read, refusal } from './support.js';

const { model } = await readInstance(fixture('instance-v1.json'));
const observe = (text: string) => readObservations(file(text, 'seen.csv'), model);

test('JSON and each kind of sheet keep every earlier round, and no cell is a formula', async () => {
  const anyTry = fc.tuple(fc.nat(3), fc.subarray([0, 1, 2, 3, 4]));
  await fc.assert(
    fc.asyncProperty(
      anyModel,
      fc.array(anyTry, { minLength: 6, maxLength: 6 }),
      async (any, tries) => {
        const inRound = (round: number) =>
          any.itemIds.flatMap((_, item) =>
            tries[item][0] === round ? [{ item, outcome: tries[item][1] }] : [],
          );
        const observed = [0, 1, 2].map(inRound).filter((round) => round.length > 0);
        const round = { observed, items: inRound(3).map(({ item }) => item) };
        const sheet = writeRoundSheet(any, round);
        const others = [
          writeRoundSheet(any, { ...round, delimiter: ';' }),
          await writeRoundWorkbook(any, round),
        ];
        for (const text of [sheet, ...others, writeObservations(any, observed)]) {
          const { rounds } = await readObservations(file(text), any);
          for (const { outcome } of rounds.flat()) (outcome as number[]).sort();
          expect(rounds).toEqual(observed);
        }
        for (const cell of Papa.parse<string[]>(sheet, { delimiter: ',' }).data.flat())
          expect(cell).not.toMatch(/^[=+\-@\s]|^0\d+$|\p{Cc}/u);
      },
    ),
    { numRuns: 300 },
  );
});

test('all-or-nothing items get a sheet that asks only whether each worked', async () => {
  const { model: simple } = await read('item,element\n=a,x\n=a,y\nb,y\nc,x\n', {
    itemProbability: 0.5,
  });
  const sheet = writeRoundSheet(simple, { observed: [[{ item: 1, outcome: [] }]], items: [0, 2] });
  expect(sheet.replace(/How to fill in: .*yes or no.*/, '…')).toBe(
    `round,item,worked,may cover,…\n1,b,no,,\n2,'=a,,"x, y",\n2,c,,x,\n`,
  );
  for (const row of ["'=a,yes", '=a,TRUE']) {
    expect((await readObservations(file(sheet.replace("'=a,", row)), simple)).rounds).toEqual([
      [{ item: 1, outcome: [] }],
      [{ item: 0, outcome: [0, 1] }],
    ]);
  }
});

test.each([
  'round,item,element\n1,mast,\n1,drone,yard\n1,drone,gate\n',
  'Round;Item;Tried;Element\n1;mast;x;\n1;drone;;yard\n;;;gate\n1;patrol;no;\n',
  'round,item,tried,element\n1,mast,yes,\n1,drone,yes,yard; gate\n',
  'round,item,worked,element\n1,mast,no,\n1,drone,yes,\n1,drone,,yard\n1,drone,,gate\n',
])('a sheet may be filled in as people do (%#)', async (text) => {
  expect((await observe(text)).rounds).toEqual([
    [
      { item: 0, outcome: [] },
      { item: 1, outcome: [2, 1] },
    ],
  ]);
});

test('what the model gave no chance is accepted with a warning, and written back', async () => {
  const { rounds, warnings } = await observe('round,item,element\n1,mast,dock\n1,patrol,gaet\n');
  expect(rounds).toEqual([
    [
      { item: 0, outcome: [0] },
      { item: 2, outcome: [], unknownElements: ['gaet'] },
    ],
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/no element "gaet".*Did you mean "gate"/),
    expect.stringContaining('gave "mast" no chance of covering just "dock"'),
  ]);
  expect(writeRoundSheet(model, { observed: rounds, items: [] })).toContain('1,patrol,yes,gaet');
});

test.each([
  [
    'round,item,element\n1,dorne,dock\n',
    'seen.csv, row 2, column "item": there is no item "dorne". Did you mean "drone"?',
  ],
  ['round,item,element\n1,mast,\n2,mast,dock\n', 'row 3: "mast" was tried already, in round 1'],
  ['round,item,worked\n1,mast,yes\n1,mast,no\n', 'tried already'],
  [
    '{"version":1,"rounds":[[{"item":"mast","covered":[]},{"item":"mast","covered":[]}]]}',
    'rounds[0][1]: "mast" was tried already',
  ],
  ['round,item,worked\n1,drone,yes\n', 'can work in several ways'],
  ['round,item,worked\n1,mast,maybe\n', 'Write yes or no'],
  ['round,item,tried,element\n1,mast,no,dock\n', 'was not tried, yet has a result'],
  ['round,item,tired,element\n1,mast,,\n', 'Did you mean "tried"?'],
  ['round,item,worked\n1000000000,mast,yes\n', 'is not a round'],
  ['{"version":2,"rounds":[]}', 'Upgrade subcover'],
])('bad observations are refused (%#)', async (text, message) => {
  expect(await refusal(observe(text))).toContain(message);
});

const retried = { ...model, attempts: Int32Array.of(3, 3, 1) };

test('repeats survive JSON and the sheet, within a round and across rounds', async () => {
  const observed = [
    [
      { item: 1, outcome: [0] },
      { item: 0, outcome: [] },
      { item: 1, outcome: [1, 2] },
      { item: 0, outcome: [] },
    ],
    [{ item: 1, outcome: [] }],
  ];
  const sheet = writeRoundSheet(retried, { observed, items: [0] });
  expect(sheet).toMatch(
    /^round,item,attempt,tried,element,tick,may cover,.*\n1,drone,1,yes,dock,,/,
  );
  expect(sheet).toContain('\n3,mast,3,,,,dock,\n3,mast,3,,,,gate,\n');
  for (const text of [sheet, writeObservations(retried, observed)]) {
    expect((await readObservations(file(text), retried)).rounds).toEqual(observed);
    expect(await refusal(observe(text))).toContain('give --attempts 2');
  }
  const twice = 'round,item,attempt,worked\n1,mast,1,no\n1,mast,1,yes\n';
  expect(await refusal(readObservations(file(twice), retried))).toContain('its own number');
});

test.each([
  [/1,drone,,,,(gate|yard)/g, '1,drone,,,x,$1'],
  [/1,drone,,,,dock/, '1,drone,yes,gate,,dock\n1,drone,yes,yard'],
  [/1,drone,,,,(\w+)/g, (_: string, id: string) => `1,drone,yes,,${id !== 'dock'},${id}`],
])('a list is ticked, or filled in under "element" (%#)', async (blank, filled) => {
  const sheet = writeRoundSheet(model, { items: [1, 0, 2] })
    .replace(blank, filled as string)
    .replaceAll('1,mast,,', '1,mast,yes,');
  const [[drone, ...rest]] = (await observe(sheet)).rounds;
  expect([drone.item, drone.outcome.toSorted()]).toEqual([1, [1, 2]]);
  expect(rest).toEqual([{ item: 0, outcome: [] }]);
});

test('items that are only said to be tried are counted as having covered nothing', async () => {
  const blank = writeRoundSheet(model, { observed: [[{ item: 0, outcome: [] }]], items: [1, 2] });
  expect(blank).toContain('How to fill in: put x under tick');
  const { rounds, warnings } = await observe(blank.replace(/^(2,\w+,)/gm, '$1yes'));
  expect(rounds[1].map(({ outcome }) => outcome)).toEqual([[], []]);
  expect(warnings[0]).toMatch(/2 items .* read as having covered nothing: "drone", "patrol"\./);
  expect((await observe(blank.replace('2,drone,,', '2,drone,yes,none'))).warnings).toEqual([]);
});

test('a sheet keeps what is known of its own round, and lists the rest', async () => {
  const begun = [
    { item: 1, outcome: [2] },
    { item: 0, outcome: [] },
  ];
  const sheet = writeRoundSheet(retried, { begun, items: [0, 1, 0] });
  expect((await readObservations(file(sheet), retried)).rounds).toEqual([begun]);
  expect(new Set(sheet.match(/^1,\w+,\d(?=,,)/gm))).toEqual(new Set(['1,mast,2']));
});

test('a sheet with its instructions is still read after it was saved as one column', async () => {
  const lines = writeRoundSheet(model, { items: [0, 1] }).split('\n');
  const saved = lines.map((line, at) => (at === 1 ? `${line};;;x` : line && `${line};;;`));
  expect((await observe(saved.join('\n'))).rounds).toEqual([[{ item: 0, outcome: [0] }]]);
});

test('an item that may cover hundreds of elements takes one row, which cannot be ticked', async () => {
  const rows = Array.from({ length: 300 }, (_, at) => `a,e${at},0.5\n`);
  const { model: wide } = await read(`item,element,probability\n${rows.join('')}`);
  const sheet = writeRoundSheet(wide, { items: [0] });
  expect(sheet).toMatch(/^[^\n]*\n1,a,,,,"e0, e1, [^\n]* and 258 more",\n$/);
  const ticked = file(sheet.replace(',,,,', ',,,x,'));
  expect(await refusal(readObservations(ticked, wide))).toContain('under "element"');
});

test('an outcome that a log never saw is no cause for a warning', async () => {
  const { model: logged } = await read('run,item,element\n1,a,x\n2,a,y\n');
  const seen = file('round,item,element\n1,a,x\n1,a,y\n');
  expect((await readObservations(seen, logged)).warnings).toEqual([]);
});

test.each([
  ['9 AM', '09:00:00 AM'],
  ['3 pm', '15:00'],
  ['March 5', '03/05/2026'],
  ['5 März', '5-Mar'],
  ['5$', '$5.00'],
  ['007', '7'],
  ['1e5', '100000'],
])('%s is marked in a sheet, and known again as %s', async (id, rewritten) => {
  const { model: own } = await read(`item,element,probability\na,${id},0.5\na,site 5,0.5\n`);
  expect(writeRoundSheet(own, { items: [0] })).toContain(`,'${id},\n1,a,,,,site 5,\n`);
  const seen = (cell: string) => readObservations(file(`round,item,element\n1,a,${cell}\n`), own);
  expect(await seen(`'${id}`)).toEqual({ rounds: [[{ item: 0, outcome: [0] }]], warnings: [] });
  expect(await seen(rewritten)).toEqual({
    rounds: [[{ item: 0, outcome: [0] }]],
    warnings: [expect.stringContaining('which a spreadsheet rewrites')],
  });
  expect((await seen('11:30')).rounds[0][0].outcome).toEqual([]);
});

test.each([
  'round,item,tried,element,tick,may cover;;\n1,mast,,,,dock;yes;\n1,drone,,,,yard;yes;yard\n',
  'round,item,tried,element,tick,may cover;tick;tried\n1,mast,,,,dock;;x\n1,drone,,,,yard;x;\n',
  '"round,item,tried,element"\n"1,mast,yes,"\n"1,""drone"",yes,yard"\n',
])('a sheet that was opened as one column reads back (%#)', async (text) => {
  expect((await observe(text)).rounds).toEqual([
    [
      { item: 0, outcome: [] },
      { item: 1, outcome: [2] },
    ],
  ]);
});

test('several files are merged by round, and must agree', () => {
  const [failed, worked, other] = [
    { item: 0, outcome: [] },
    { item: 0, outcome: [0, 1] },
    { item: 1, outcome: [] },
  ];
  const merge = (own: typeof model, ...files: (typeof worked)[][][]) =>
    mergeObservations(
      own,
      files.map((rounds, at) => ({ name: `file ${at + 1}`, rounds })),
    );
  expect(merge(model, [[failed], [other]], [[failed]])).toEqual({
    rounds: [[failed], [other]],
    warnings: [],
  });
  expect(merge(model, [[failed]], [[other]])).toEqual({
    rounds: [[failed, other]],
    warnings: [expect.stringContaining('its round 1 was added')],
  });
  expect(() => merge(model, [[failed]], [[worked]])).toThrow(
    'file 2: "mast" has another result in round 1',
  );
  expect(() => merge(model, [[failed]], [[], [worked]])).toThrow('--attempts 2');
  expect(merge(retried, [[failed]], [[], [worked]]).rounds).toEqual([[failed], [worked]]);
});

test('a sheet is told from an instance', async () => {
  const round = { items: [0, 1] };
  const sheets = [
    writeRoundSheet(model, round),
    await writeRoundWorkbook(model, round),
    writeObservations(model, []),
  ];
  const instances = [
    'round,item,element,cost\n1,a,x,2\n',
    '{"rounds":["a"]}',
    fixture('instance-v1.json').bytes,
    '\0',
  ];
  const told = await Promise.all(
    [...sheets, ...instances].map((each) => holdsObservations(file(each))),
  );
  expect(told).toEqual([true, true, true, false, false, false, false]);
});

test.each([
  ['1,drone,,,,gate', '1,drone,yes,,,gate', '1 item with yes under "tried" and no tick was'],
  ['1,drone,,,,dock', '1,drone,,,no,dock', 'counts as not tried'],
])('%s filled in as %s gets a warning', async (blank, filled, warning) => {
  const sheet = writeRoundSheet(model, { items: [1] }).replace(blank, filled);
  expect((await observe(sheet)).warnings).toEqual([expect.stringContaining(warning)]);
});
