import { InputError } from '@subcover/types';

/** Arithmetic on the numbers 0 to N - 1, in which every number but 0 has an inverse. */
export interface Field {
  add(a: number, b: number): number;
  multiply(a: number, b: number): number;
}

/**
 * The field with `size` elements. A number's digits in base p are a polynomial's coefficients, and
 * products are taken modulo a polynomial under which the powers of x are all of the rest.
 */
export function finiteField(size: number): Field {
  const prime = checkPrimePower(size);
  /** a + times · b, digit by digit. */
  const combine = (a: number, b: number, times: number): number => {
    let sum = 0;
    for (let place = 1; place < size; place *= prime) {
      sum += place * ((Math.floor(a / place) + times * Math.floor(b / place)) % prime);
    }
    return sum;
  };

  const powers = new Int32Array(size - 1);
  const logarithms = new Int32Array(size);
  // `overflow` is what the first power of x past the top digit is taken to equal.
  const generates = (overflow: number): boolean => {
    let power = 1;
    for (let exponent = 0; exponent < size - 1; exponent++) {
      if (exponent > 0 && power <= 1) return false;
      powers[exponent] = power;
      logarithms[power] = exponent;
      power = combine((power * prime) % size, overflow, Math.floor((power * prime) / size));
    }
    return power === 1;
  };
  for (let overflow = 1; !generates(overflow);) overflow++;

  return {
    add: (a, b) => combine(a, b, 1),
    multiply: (a, b) => (a && b ? powers[(logarithms[a] + logarithms[b]) % (size - 1)] : 0),
  };
}

/** The prime of which `size` is a power. */
export function checkPrimePower(size: number): number {
  const prime = primeOf(size);
  if (prime !== undefined) return prime;
  let below = size;
  let above = size;
  while (primeOf(below) === undefined) below--;
  while (primeOf(above) === undefined) above++;
  throw new InputError(
    'size',
    `${size} is not a prime or a power of one. Try ${below} or ${above}.`,
  );
}

function primeOf(size: number): number | undefined {
  let factor = 2;
  while (factor * factor <= size && size % factor !== 0) factor++;
  if (factor * factor > size) return size;
  let rest = size;
  while (rest % factor === 0) rest /= factor;
  return rest === 1 ? factor : undefined;
}
