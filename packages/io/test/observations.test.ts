import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import {
  readInstance,
  readObservations,
  writeObservations,
  writeRoundSheet,
} from '../src/index.js';
import { anyModel, file, fixture, read, refusal } from './support.js';

const { model } = await readInstance(fixture('instance-v1.json'));
const observe = (text: string) => readObservations(file(text, 'seen.csv'), model);

test('JSON and the sheet keep every earlier round, and no cell is a formula', async () => {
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
        const sheet = writeRoundSheet(any, { observed, items: inRound(3).map(({ item }) => item) });
        for (const text of [sheet, writeObservations(any, observed)]) {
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
  expect(sheet).toBe("round,item,worked\n1,b,no\n2,'=a,\n2,c,\n");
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
