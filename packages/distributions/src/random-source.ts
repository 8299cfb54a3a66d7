import seedrandom from 'seedrandom';
import { InputError, type Random, type RandomSource } from '@subcover/types';

const WORD = 2 ** 32;

/** Independent, repeatable streams from one seed. The number 7 and the text "7" are one seed. */
export function randomSource(seed: string | number): RandomSource {
  // Every object would be the same seed.
  if (typeof seed === 'function' || String(seed) === '[object Object]')
    throw new InputError('seed', 'give a number or text, not a function or an object.');
  const generator = seedrandom.alea(`seed ${seed}`);
  return new KeyedSource(generator.int32(), generator.int32());
}

/**
 * A 64-bit key that is hashed with each further key. A trial opens a stream for every item that
 * it tries, so opening one must cost a few multiplications, not a generator's warm-up.
 */
class KeyedSource implements RandomSource {
  constructor(
    private readonly high: number,
    private readonly low: number,
  ) {}

  derive(key: string | number): RandomSource {
    if (typeof key === 'number') return this.child(key, 1);
    let source = this.child(key.length, 2);
    for (let at = 0; at < key.length; at++) source = source.child(key.charCodeAt(at), 2);
    return source;
  }

  stream(key: number): Random {
    const { high, low } = this.child(key, 3);
    let offset = 0;
    // A counter passed through a keyed hash: every draw is as well mixed as the first. The hash
    // is one-to-one, so without the offset a stream could never repeat a number.
    return () => {
      const next = (offset + 0x9e3779b9) | 0;
      const bits = scramble(Math.imul((low + next) ^ high, 0x2c1b3c6d) ^ (high >>> 7)) + offset;
      offset = next;
      return (bits >>> 0) / WORD;
    };
  }

  private child(key: number, kind: number): KeyedSource {
    if (!Number.isSafeInteger(key)) {
      throw new InputError('random key', `${key} is not a whole number. Round it, or use text.`);
    }
    const upper = Math.floor(key / WORD) | 0;
    const first = scramble(this.low ^ scramble((key + Math.imul(kind, 0x632be5ab)) | 0));
    const high = scramble((this.high + first + Math.imul(upper * 4 + kind, 0x9e3779b9)) | 0);
    return new KeyedSource(high, scramble((first + high) | 0));
  }
}

/** A one-to-one mix of 32 bits in which each input bit flips about half of the output. */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}
