import { checkArray, InputError } from '@subcover/types';

/** A checked copy of an option that has a number for each element. Without it, each is 1. */
export function perElement(
  name: string,
  values: ArrayLike<number> | undefined,
  count: number,
  check: (place: string, value: number) => void,
): Float64Array {
  if (values === undefined) return new Float64Array(count).fill(1);
  checkArray(name, values);
  if (values.length !== count) {
    throw new InputError(name, `there are ${values.length} for ${count} elements. Give one each.`);
  }
  for (let at = 0; at < count; at++) check(`${name}[${at}]`, values[at]);
  return Float64Array.from(values);
}
