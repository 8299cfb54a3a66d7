import { InputError } from '../errors.js';

/** Refuses a key that is one slip away from a known one. Programs may pass other things along with ours. */
export function checkSpelling(
  given: object,
  known: readonly string[],
  keys?: readonly string[],
): void {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new InputError('options', `give an object, with any of ${known.slice(0, 5).join(', ')}.`);
  }
  for (const key of keys ?? Object.keys(given)) {
    const value: unknown = Reflect.get(given, key);
    // Such as a `model` beside a `mode`.
    const isThing = typeof value === 'object' && !Array.isArray(value);
    if (value === undefined || isThing || known.includes(key)) continue;
    const meant = known.find(
      (each) => Reflect.get(given, each) === undefined && isSlipFor(key, each),
    );
    if (meant !== undefined)
      throw new InputError(key, `there is no such option. Did you mean ${meant}?`);
  }
}

/** Whether the two differ only in case, by one letter, or by two that are swapped. */
function isSlipFor(given: string, known: string): boolean {
  const [a, b] = [given.toLowerCase(), known.toLowerCase()];
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  const [restA, restB] = [a.slice(at + 1), b.slice(at + 1)];
  return isSwap || restA === restB || restA === b.slice(at) || a.slice(at) === restB;
}
