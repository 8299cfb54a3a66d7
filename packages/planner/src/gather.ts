import { zeros } from '@subcover/types';

/** The values at these indexes, in their order. */
export function gather(values: Float64Array, indexes: ArrayLike<number>): Float64Array {
  const gathered = zeros(Float64Array, indexes.length);
  for (let at = 0; at < indexes.length; at++) gathered[at] = values[indexes[at]];
  return gathered;
}
