import { allOrNothing, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { expect, test } from 'vitest';
import { compare, plan } from '../src/index.js';

const instance = {
  objective: coverage(2),
  items: [
    { id: 'needed', cost: 100, distribution: sure([0]) },
    { id: 'cheap', cost: 1, distribution: allOrNothing([1], 0.5) },
    { id: 'dear', cost: 1000, distribution: sure([1]) },
  ],
};

test('a misspelt option or field is refused, and other things may ride along', async () => {
  await expect(plan(instance, { budjet: 3 } as object)).rejects.toThrow('Did you mean budget?');
  await expect(compare(instance, { round: [1] } as object)).rejects.toThrow('Did you mean rounds?');
  await expect(plan({ ...instance, traget: 1 } as typeof instance)).rejects.toThrow('mean target?');
  expect((await plan(instance, { model: {}, title: 'mine' } as object)).status).toBe('plan');
});

test('no interval reaches below what the round costs with the best of luck', async () => {
  const { expectedCost } = await plan(instance, { policy: 'score', rounds: 1, trials: 3 });
  expect(expectedCost.low).toBe(101);
});

test('huge settings get an answer, or a refusal with the limit', async () => {
  const withChance = (chance: number) => ({
    objective: coverage(1),
    items: [{ id: 'dig', cost: 1, distribution: allOrNothing([0], chance) }],
  });
  await expect(plan(withChance(1e-5), { attempts: 1e9 })).rejects.toThrow(/limit of 100,000/);
  await expect(plan(withChance(0.5), { effort: 1e6 })).rejects.toThrow(/at most 1000/);
  expect((await plan(withChance(0.5), { policy: 'reduce', rounds: 1e9 })).items).toEqual(['dig']);
});
