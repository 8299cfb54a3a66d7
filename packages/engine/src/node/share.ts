import type { Request } from '../request/request.js';

/** The request with its model's arrays copied to memory that workers read in place. */
export function shareRequest<Outcome>(request: Request<Outcome>): Request<Outcome> {
  return request.model === undefined ? request : { ...request, model: shared(request.model) };
}

function shared<Value>(value: Value): Value {
  if (ArrayBuffer.isView(value)) {
    const buffer = new SharedArrayBuffer(value.byteLength);
    new Uint8Array(buffer).set(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    return Reflect.construct(value.constructor, [buffer]) as Value;
  }
  if ((value as object | undefined)?.constructor !== Object) return value;
  const entries = Object.entries(value as object).map(([name, part]) => [name, shared(part)]);
  return Object.fromEntries(entries) as Value;
}
