import { describe, expect, it } from 'vitest';
import { randomSource } from '@subcover/distributions';
import { custom, findViolation } from '@subcover/functions';

const options = { outcomes: ['a', 'b', 'c', 'd', 'e', 'f'], randomSource, seed: 'abc' };
const distinct = (seen) => new Set(seen).size;
const has = (seen, ...all) => (all.every((each) => seen.includes(each)) ? 1 : 0);

describe('findViolation', () => {
  it.each([1, 1e-15, 1e15])('finds nothing in a sound function, in units of %d', (unit) => {
    const root = (seen) => unit * Math.sqrt(seen.reduce((sum, each) => sum + each, 0));
    expect(findViolation(root, { randomSource, outcomes: (random) => random() })).toBeUndefined();
  });

  it.each([1, 1e-15, 1e15])(
    'shrinks a bonus for three outcomes to them, in units of %d',
    (unit) => {
      const bonus = (seen) => unit * (distinct(seen) + has(seen, 'a', 'c', 'e') / 100);
      for (const subject of [bonus, custom(bonus)]) {
        const { law, seen, added } = findViolation(subject, options)!;
        expect([law, [...seen, ...added].sort()]).toEqual(['submodular', ['a', 'c', 'e']]);
      }
    },
  );

  it('shrinks a clash to its two outcomes, and names the seed', () => {
    const clash = (seen) => distinct(seen) - 1.5 * has(seen, 'b', 'd');
    for (const subject of [clash, custom(clash)]) {
      expect(findViolation(subject, options)!.message).toMatch(
        /^Not monotone: adding "[bd]" to \["[bd]"\] takes the value from 1 to 0.5 \(seed abc\).$/,
      );
    }
  });

  it.each([
    ['zero', (seen) => 1 + seen.length],
    ['order', (seen) => seen.length + (seen[0] === 'a' ? 1 : 0)],
    ['monotone', (seen) => (seen.includes('f') ? NaN : 0)],
    ['submodular', (seen) => seen.length + (seen.length > 9 ? 1 : 0)],
  ])('finds a breach of the law %s', (law, broken) => {
    expect(findViolation(broken, options)!.law).toBe(law);
  });

  it('refuses to check nothing', () => {
    expect(() => findViolation(distinct, { ...options, outcomes: [] })).toThrow('there are none');
    expect(() => findViolation(distinct, { ...options, lists: 0 })).toThrow('lists');
  });
});
