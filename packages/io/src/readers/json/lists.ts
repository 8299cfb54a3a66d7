import { ModelBuilder } from '@subcover/model';
import { quote } from '@subcover/types/internal';
import { readId, readJson } from '../../json/document.js';
import type { OpenFile } from '../../text/open.js';
import type { Parsed } from '../parsed.js';

/** `{ "north": ["a", "b"], "south": ["c"] }`: each key is an item that surely covers its list. */
export function readJsonLists(file: OpenFile): Parsed {
  const builder = new ModelBuilder({ place: () => file.name });
  readJson(file, (json) =>
    json.entries((id) => {
      const known = builder.itemCount;
      if (id === '') throw json.error('empty text is not an id. Give the item a name.');
      if (builder.item(id) < known) throw json.error('this key is given twice. Keep one.');
      if (/^(?:universe|elements|items|costs|weights)$/i.test(id)) {
        file.remarks.warn(
          file.name,
          `${quote(id)} was read as an item, like every other key. If it is none, remove it.`,
        );
      }
      const branch = builder.branch(known);
      json.list(() => builder.cover(branch, builder.element(readId(json))));
    }),
  );
  return { model: builder.build() };
}
