import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { copyOf, InputError, LimitError, PolicyError, SubcoverError, zeros } from '../src/index.js';

test('pooled arrays start as zeros, and never share an entry', () => {
  const kinds = fc.constantFrom(Uint8Array, Int32Array, Float64Array);
  fc.assert(
    fc.property(
      fc.array(fc.tuple(kinds, fc.nat(700)), { maxLength: 100, size: 'max' }),
      (wanted) => {
        const arrays = wanted.map(([Kind, length], at) => {
          const array = zeros<Uint8Array | Int32Array | Float64Array>(Kind, length);
          expect([array.length, array.some((value) => value !== 0)]).toEqual([length, false]);
          return array.fill(at + 1);
        });
        return arrays.every((array, at) => array.every((value) => value === at + 1));
      },
    ),
  );
  expect([...copyOf(Int32Array, new Array(20).fill(7))]).toEqual(new Array(20).fill(7));
});

test('an error from another copy of the package is of the same kinds', async () => {
  vi.resetModules();
  const other = await import('../src/errors.js');
  expect(other.InputError).not.toBe(InputError);
  const kindsOf = (error: unknown) =>
    [SubcoverError, InputError, LimitError, PolicyError].filter((Kind) => error instanceof Kind);
  expect(kindsOf(new other.InputError('here', 'mend it.'))).toEqual([SubcoverError, InputError]);
  expect(kindsOf(new other.LimitError('a', 'b'))).toEqual([SubcoverError, InputError, LimitError]);
  for (const value of [new Error('oops'), null, 'text']) expect(kindsOf(value)).toEqual([]);

  class Mine extends InputError {}
  expect(new Mine('a', 'b')).toBeInstanceOf(Mine);
  expect(new InputError('a', 'b')).not.toBeInstanceOf(Mine);
});
