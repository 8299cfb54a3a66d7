import { FAMILIES } from '@subcover/families';
import type { StoredFamily } from '@subcover/model';
import type { JsonCursor } from '../../json/cursor.js';
import { readValue } from '../../json/value.js';

/** The family itself checks all but its name. */
export function readFamily(json: JsonCursor): StoredFamily {
  const { name, ...stored } = Object(readValue(json)) as Record<string, unknown>;
  const names = FAMILIES.filter((family) => family.stored).map((family) => family.name);
  if (typeof name === 'string' && names.includes(name)) return { name, stored };
  throw json.error(`give an object whose "name" is one of ${names.join(', ')}.`);
}
