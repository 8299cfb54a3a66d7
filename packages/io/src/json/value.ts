import { checkLimit } from '@subcover/model/internal';
import type { JsonCursor } from './cursor.js';

/** The next value, as `JSON.parse` would give it. */
export function readValue(json: JsonCursor, depth: number = 0): unknown {
  checkLimit(() => json.place(), 'nesting', depth);
  const kind = json.kind();
  if (kind === 'text') return json.string();
  if (kind === 'a list') return json.array(() => readValue(json, depth + 1));
  if (kind === 'a literal') return JSON.parse(json.literal('a value'));
  const entries = new Map<string, unknown>();
  json.entries((key) => {
    if (entries.has(key)) throw json.error('this key is given twice. Keep one.');
    entries.set(key, readValue(json, depth + 1));
  });
  return Object.fromEntries(entries);
}
