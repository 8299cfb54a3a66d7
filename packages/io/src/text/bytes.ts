import { checkLimit } from '@subcover/model/internal';

export function startsWith(bytes: Uint8Array, start: readonly number[]): boolean {
  return start.every((byte, at) => bytes[at] === byte);
}

export function concat(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

export function firstBytes(chunks: Iterable<Uint8Array>, count: number): Uint8Array {
  let head = new Uint8Array(0);
  for (const chunk of chunks) {
    head = concat([head, chunk.subarray(0, count - head.length)]);
    if (head.length === count) break;
  }
  return head;
}

/** The same bytes in pieces of at most `size`, up to the limit on a file. */
export function* slices(
  name: string,
  chunks: Iterable<Uint8Array>,
  size: number,
): Iterable<Uint8Array> {
  let total = 0;
  for (const chunk of chunks) {
    checkLimit(name, 'bytes', (total += chunk.length));
    for (let at = 0; at < chunk.length; at += size) yield chunk.subarray(at, at + size);
  }
}
