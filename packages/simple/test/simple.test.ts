import { InputError } from '@subcover/types';
import { expect, test } from 'vitest';
import { cheapestCover, nextRound, roundSavings } from '../src/index.js';

const quick = { effort: 0.05 };

const idsOf = async (items, options = {}) =>
  new Set((await nextRound(items, { ...quick, ...options })).items);

test('arrays, Sets, Maps and objects go in, and the ids that come out are the very ones given', async () => {
  const [a, b] = [{ name: 'a' }, { name: 'b' }];
  expect(await idsOf([[1, 2], new Set([2]), ['1']])).toEqual(new Set([0, 2]));
  expect(await idsOf({ x: [1], y: [2], z: [1, 2] }, { costs: { x: 1, y: 1, z: 3 } })).toEqual(
    new Set(['x', 'y']),
  );
  expect(await idsOf([[1], [2], [1, 2]], { costs: [2, 2, 3] })).toEqual(new Set([2]));
  expect(
    await idsOf(
      new Set([
        { id: 7, covers: [a] },
        { id: '7', covers: [b] },
      ]),
    ),
  ).toEqual(new Set([7, '7']));
  expect(
    [
      ...(await idsOf(
        new Map([
          [a, [1]],
          [b, [1, 2]],
        ]),
      )),
    ][0],
  ).toBe(b);
});

test('weights, demands and a target mean what they do for a cheapest cover', async () => {
  const sets = { x: ['a'], y: ['b'], z: ['a'], w: ['a'] };
  const options = {
    costs: { x: 2, y: 1, z: 3, w: 4 },
    weights: { a: 5 },
    demands: { a: 2 },
    target: 10,
  };
  expect([await idsOf(sets, options), cheapestCover(sets, options).items]).toEqual([
    new Set(['x', 'z']),
    ['x', 'z'],
  ]);
});

// Cheapest first costs 1 + 2 / 2 + 10 / 4.
const coins = [
  { id: 30, covers: [true], cost: 10 },
  { id: 10, covers: [true], cost: 1, probability: 0.5 },
  { id: 20, covers: new Map([[true, 0.5]]), cost: 2 },
];

test('the next round follows what was observed', async () => {
  const first = await nextRound(coins, { ...quick, rounds: 1 });
  expect(first).toMatchObject({ status: 'plan', items: [10, 20, 30], stopAt: 1, missing: [true] });
  expect(first.expectedCost.mean).toBeCloseTo(4.5, 9);
  for (const failed of [{ 10: false }, new Map([[10, []]])]) {
    const second = await nextRound(coins, {
      ...quick,
      rounds: 2,
      observed: [failed],
      forbid: new Set([20]),
    });
    expect(second).toMatchObject({ round: 2, spent: 1, items: [30] });
  }
  const observed = [
    [
      [10, false],
      [10, true],
    ],
  ];
  expect(await nextRound(coins, { attempts: 2, observed })).toMatchObject({
    status: 'done',
    spent: 2,
  });
});

test('a second round saves what a list must spend blindly', async () => {
  // Either of two elements is missed, and one list mends the wrong one first half of the time.
  const items = {
    a: { covers: ['a'], probability: 0.5 },
    b: { covers: ['b'], probability: 0.5 },
    sureA: { covers: ['a'], cost: 10 },
    sureB: { covers: ['b'], cost: 10 },
  };
  const { results } = await roundSavings(items, { ...quick, rounds: 2 });
  expect(results.map(({ rounds, cost }) => [rounds, cost.mean])).toEqual([
    [1, 14.5],
    [2, 12],
  ]);
  expect(results[1].saving?.mean).toBeCloseTo(2.5, 9);
});

test.each([
  [() => nextRound({ a: 'xy' }), /item "a": give an array or a Set/],
  [() => nextRound([{ covers: [1], price: 2 }]), /"price" is not known/],
  [() => nextRound([{ covers: [1], cost: '3' }]), /cost: "3" is text/],
  [() => nextRound([[1], [2]], { costs: [1] }), /item 1 has none/],
  [() => nextRound([['dock']], { weights: { dok: 2 } }), /Did you mean "dock"/],
  [() => nextRound([coins[0], coins[0]]), /two items have this id/],
  [() => nextRound(coins, { round: 2 }), /Did you mean "rounds"/],
  [
    () => nextRound(coins, { observed: [{ 10: ['true'] }] }),
    /no element "true". Did you mean true/,
  ],
  [() => nextRound(coins, { observed: { 10: false } }), /observed: give an array/],
  [() => roundSavings(coins, { rounds: 1.5 }), /rounds: 1.5/],
])('%s is refused', async (call, message) => {
  const error = await Promise.resolve()
    .then(call)
    .catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

test('pairs of an id and its elements are not taken for sets of two', async () => {
  const pairs = Object.entries({ mast: ['dock'], buoy: ['gate'] });
  expect(() => cheapestCover(pairs)).toThrow('Give new Map(pairs)');
  await expect(nextRound(pairs)).rejects.toThrow('Give new Map(pairs)');
  expect(cheapestCover(new Map(pairs)).items).toHaveLength(2);
});
