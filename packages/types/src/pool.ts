type Numbers = Uint8Array | Int32Array | Float32Array | Float64Array;

interface Kind<Values> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): Values;
  new (buffer: ArrayBuffer, offset: number, length: number): Values;
}

/** V8 keeps an array of up to `onHeap` bytes with its object. One that lives on keeps its slab alive. */
const BYTES = { onHeap: 64, pooled: 4096, slab: 32_768 };

let slab = new ArrayBuffer(0);
let used = 0;

/**
 * A new array of zeros, for code that runs in every trial. Small ones are cut from a shared buffer,
 * as Node's `Buffer`s are, since a buffer of its own takes several times as long as all its use.
 */
export function zeros<Values extends Numbers>(Kind: Kind<Values>, length: number): Values {
  const bytes = length * Kind.BYTES_PER_ELEMENT;
  if (bytes <= BYTES.onHeap || bytes > BYTES.pooled) return new Kind(length);
  if (used + bytes > slab.byteLength) [slab, used] = [new ArrayBuffer(BYTES.slab), 0];
  const values = new Kind(slab, used, length);
  used += (bytes + 7) & ~7;
  return values;
}

/** A copy that is made in the same way. */
export function copyOf<Values extends Numbers>(
  Kind: Kind<Values>,
  values: ArrayLike<number>,
): Values {
  const copy = zeros(Kind, values.length);
  copy.set(values);
  return copy;
}
