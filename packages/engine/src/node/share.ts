import type { Request } from '../request/request.js';

/** The request with its large arrays copied to memory that workers read in place. */
export function shareRequest<Outcome>(request: Request<Outcome>): Request<Outcome> {
  if (request.model === undefined) return request;
  const { data, table } = request.model;
  const sharedTable = table && {
    byItem: shareArrays(table.byItem),
    byElement: shareArrays(table.byElement),
  };
  return { ...request, model: { data: shareArrays(data), table: sharedTable } };
}

function shareArrays<Arrays extends object>(arrays: Arrays): Arrays {
  const entries = Object.entries(arrays).map(([name, value]) => [name, shared(value)]);
  return Object.fromEntries(entries) as Arrays;
}

function shared(value: unknown): unknown {
  if (!(value instanceof Int32Array || value instanceof Float64Array)) return value;
  const buffer = new SharedArrayBuffer(value.byteLength);
  const copy = value instanceof Int32Array ? new Int32Array(buffer) : new Float64Array(buffer);
  copy.set(value);
  return copy;
}
