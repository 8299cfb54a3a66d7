import { LimitError } from '@subcover/types';
import { describe, expect, it } from 'vitest';
import { finiteField } from '../src/field.js';
import { edifice, edificeSize, verifyEdifice } from '../src/index.js';

const upTo = (length: number) => Array.from({ length }, (_, at) => at);

describe('the field', () => {
  it.each([2, 3, 4, 5, 7, 8, 9, 16, 25, 27, 31, 32, 49])('of size %i obeys the laws', (size) => {
    const { add, multiply } = finiteField(size);
    const all = upTo(size);
    for (const a of all) {
      expect([add(a, 0), multiply(a, 1)]).toEqual([a, a]);
      expect(new Set(all.map((b) => add(a, b)))).toEqual(new Set(all));
      if (a > 0) expect(new Set(all.map((b) => multiply(a, b)))).toEqual(new Set(all));
      const lawful = (b: number, c: number) =>
        add(a, add(b, c)) === add(add(b, a), c) &&
        multiply(a, multiply(b, c)) === multiply(multiply(b, a), c) &&
        multiply(a, add(b, c)) === add(multiply(a, b), multiply(a, c));
      expect(all.every((b) => all.every((c) => lawful(b, c)))).toBe(true);
    }
  });
});

describe('the construction (Proposition 6.1)', () => {
  it.each([
    [2, 1],
    [2, 4],
    [3, 3],
    [4, 2],
    [4, 3],
    [5, 3],
    [8, 2],
    [9, 2],
    [13, 2],
    [16, 2],
    [27, 2],
  ])('of size %i with %i levels is an edifice with overlaps of 1', (size, levels) => {
    const universe = upTo(size ** levels);
    const claim = { overlap: 1, leafSize: size, levels, arity: size ** 2, universe };
    expect(verifyEdifice(edifice({ size, levels }).root, claim)).toBeUndefined();
  });

  it("puts a vertex's points on its lines", () => {
    const tree = edifice({ size: 5, levels: 3 });
    const leaf = tree.root.children[2 * 5 + 1].children[3 * 5 + 4];
    expect(leaf.lines).toEqual([
      { slope: 2, intercept: 1 },
      { slope: 3, intercept: 4 },
    ]);
    expect(leaf.points.map(tree.coordinates).sort()).toEqual(
      upTo(5).map((x) => [x, (2 * x + 1) % 5, (3 * x + 4) % 5]),
    );
    expect(tree.vertex(leaf.index).points).toEqual(leaf.points);
    expect(() => tree.vertex(tree.vertexCount)).toThrow(/0 to 650/);
  });

  it('refuses a size with no field, and names the nearest that have one', () => {
    expect(() => edifice({ size: 14, levels: 2 })).toThrow(/Try 13 or 16/);
    expect(() => edifice({ size: 1, levels: 2 })).toThrow(/2 or more/);
    expect(() => edifice({ size: 3, levels: 0.5 })).toThrow(/levels/);
  });

  it('refuses what is too large to build, but can still count it', () => {
    expect(() => edifice({ size: 101, levels: 3 })).toThrow(/105,100,904 items/);
    expect(() => edifice({ size: 2 ** 53 - 111, levels: 1e9 })).toThrow(LimitError);
    expect(edificeSize({ size: 2, levels: 1e9 }).pairs).toBe(Infinity);
  });
});

describe('the verifier', () => {
  const claim = { overlap: 1, leafSize: 2, levels: 2, arity: 2 };
  const tree = (root: string, ...leaves: string[]) => ({
    points: root,
    children: leaves.map((points) => ({ points })),
  });

  it('accepts an edifice of any kind of point', () => {
    expect(verifyEdifice(tree('abc', 'ab', 'bc'), claim)).toBeUndefined();
  });

  it.each([
    [tree('abc', 'ab'), 'shape', 'root has 1 children, not 2.'],
    [tree('abc', 'ab', 'cd'), 'nesting', 'root-1 has the point d, which its parent lacks.'],
    [tree('ab', 'ab', 'ab'), 'nesting', "root lacks the universe's point c."],
    [tree('abcd', 'ab', 'bc'), 'nesting', 'root has the point d, which the universe lacks.'],
    [tree('abc', 'ab', 'cc'), 'leaf-size', 'root-1 is a leaf of 1 points, not 2.'],
  ])('names violation %#', (root, property, message) => {
    expect(verifyEdifice(root, { ...claim, universe: 'abc' })).toMatchObject({ property, message });
  });

  it('checks leaves against inner vertices too', () => {
    const children = [tree('abcd', 'ab', 'cd'), tree('abef', 'ae', 'bf')];
    expect(verifyEdifice({ points: 'abcdef', children }, { ...claim, levels: 3 })).toMatchObject({
      property: 'overlap',
      vertices: [[0, 0], [1]],
    });
  });

  it('finds that lines modulo 4 cross twice', () => {
    const children = upTo(16).map((line) => ({
      points: upTo(4).map((x) => x + 4 * (((line >> 2) * x + line) % 4)),
    }));
    const modular = { overlap: 1, leafSize: 4, levels: 2, arity: 16 };
    const violation = verifyEdifice({ points: upTo(16), children }, modular);
    expect(violation?.message).toMatch(/root-0 shares 2 points with root-8/);
  });
});
