import type { Setting } from '../setting/setting.js';

/** The setting with its large arrays copied to memory that workers read in place. */
export function shareSetting(setting: Setting): Setting {
  const { byItem, byElement } = setting.table;
  return {
    ...setting,
    data: shareArrays(setting.data),
    table: { byItem: shareArrays(byItem), byElement: shareArrays(byElement) },
  };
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
