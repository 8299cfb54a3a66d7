import { expect, test } from 'vitest';
import {
  mergeObservations,
  readInstance,
  readObservations,
  writeObservations,
  writeRoundSheet,
  writeRoundWorkbook,
} from '../src/index.js';

const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });
const { model } = await readInstance(file('m.csv', 'item,element\na,x\na,y\nb,x\nc,y\n'));
const read = async (name: string, text: string) =>
  (await readObservations(file(name, text), model)).rounds;

test.each([[[0, 1]], [[0]]])(
  'what was paid for covering %j outlasts every kind of file',
  async (outcome) => {
    const observed = [
      [
        { item: 0, outcome, cost: 1.234 },
        { item: 1, outcome: [] },
      ],
    ];
    const sheet = { observed, items: [2] };
    const bytes = await writeRoundWorkbook(model, sheet);
    expect(await read('o.json', writeObservations(model, observed))).toEqual(observed);
    expect(await read('o.csv', writeRoundSheet(model, { ...sheet, delimiter: ';' }))).toEqual(
      observed,
    );
    expect((await readObservations({ name: 'o.xlsx', bytes }, model)).rounds).toEqual(observed);
  },
);

test("a column of a person's own costs is not read, and a negative cost is refused", async () => {
  expect(await read('o.csv', 'round,item,worked,cost\n1,b,no,7\n')).toEqual([
    [{ item: 1, outcome: [] }],
  ]);
  const negative = '{ "version": 1, "rounds": [[{ "item": "b", "covered": [], "cost": -1 }]] }';
  await expect(read('o.json', negative)).rejects.toThrow(/cost.*0 or more/);
});

test('files that share a try keep its cost, and must agree on it', () => {
  const paying = (cost?: number) => ({ name: 'f', rounds: [[{ item: 1, outcome: [], cost }]] });
  expect(mergeObservations(model, [paying(), paying(3), paying()]).rounds[0][0].cost).toBe(3);
  expect(() => mergeObservations(model, [paying(2), paying(3)])).toThrow(/another cost/);
});
