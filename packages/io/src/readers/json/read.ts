import { OUR_KEYS, walkUntilTold } from '../../json/telling-key.js';
import type { OpenFile } from '../../text/open.js';
import type { Parsed } from '../parsed.js';
import { readJsonInstance } from './instance.js';
import { readJsonLists } from './lists.js';

export function readAnyJson(file: OpenFile): Parsed {
  return holdsLists(file) ? readJsonLists(file) : readJsonInstance(file);
}

/** Whether its first list is one of ids, with no key of ours before it. */
function holdsLists(file: OpenFile): boolean | undefined {
  return walkUntilTold<boolean>(file, (json, tell) =>
    json.entries((key) => {
      if (json.kind() !== 'a list') return OUR_KEYS.includes(key) ? tell() : json.skip();
      const isId = (): boolean => ['text', 'a literal'].includes(json.kind());
      json.list(() => tell(isId() && key !== 'items' && key !== 'rounds'));
    }),
  );
}
