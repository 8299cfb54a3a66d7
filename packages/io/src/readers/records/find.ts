import { InputError } from '@subcover/types';
import { quote, quoteSome } from '@subcover/types/internal';
import { JsonCursor } from '../../json/cursor.js';
import type { OpenFile } from '../../text/open.js';

/** In a list, one after another as in JSON Lines, or in a list under a key of one object. */
export type Where = 'list' | 'lines' | { readonly key: string };

const LENIENT = { takesNaN: true };

export function whereRecordsAre(file: OpenFile, given: string | undefined): Where {
  const json = new JsonCursor(file, LENIENT);
  const keys: string[] = [];
  try {
    if (json.kind() === 'a list') return 'list';
    json.entries((key) => {
      if (json.kind() !== 'a list') return json.skip();
      json.list(() => {
        if (json.kind() === 'an object' && keys.at(-1) !== key) keys.push(key);
        json.skip();
      });
    });
    if (!json.isAtEnd() || keys.length === 0 || /^(?:jsonl|ndjson)$/.test(file.extension))
      return 'lines';
  } finally {
    json.close();
  }
  const key = given ?? (keys.length === 1 ? keys[0] : undefined);
  if (key === undefined || !keys.includes(key))
    throw new InputError(
      file.name,
      `there are records under ${quoteSome(keys)}. Give --sheet one of those keys.`,
    );
  file.remarks.note(`${file.name}: the records under ${quote(key)} were read.`);
  return { key };
}

/** Stops at each record, which the caller must read. */
export function* recordsIn(
  file: OpenFile,
  where: Where,
): Iterable<{ json: JsonCursor; number: number }> {
  const json = new JsonCursor(file, LENIENT);
  let number = 0;
  try {
    if (where === 'lines') while (!json.isAtEnd()) yield { json, number: ++number };
    else {
      if (where !== 'list') json.enter(where.key);
      for (const index of json.indexes()) yield { json, number: index + 1 };
      if (where === 'list') json.end();
    }
  } finally {
    json.close();
  }
}
