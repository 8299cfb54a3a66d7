import type { CoverageModel, FamilyReading, SideTable, StoredFamily } from '@subcover/model';
import { guessAt, IdIndex } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { counted, quote, quoteSome } from '@subcover/types/internal';
import type { GroupOptions } from './options.js';

/** Each group's elements. Those that only the table knows come after the model's own. */
export interface Members {
  readonly elementIds: readonly string[];
  readonly byGroup: ReadonlyMap<string, Group>;
}

export interface Group {
  readonly elements: Set<number>;
  readonly place: string;
  /** Its own, if an instance file gives one. */
  readonly target?: string;
}

/** The reverse of `storedGroups`, for a file that a person may have written. */
export function storedMembers(
  model: CoverageModel,
  { stored }: StoredFamily,
  file: string,
): Members {
  const index = new IdIndex(model.elementIds, 'element');
  const shape = '{ "id": "north", "target": "95%", "elements": ["a", "b"] }';
  if (!Array.isArray(stored.groups) || stored.groups.length === 0)
    throw new InputError(`${file}, family.groups`, `give a list of groups such as ${shape}.`);
  const byGroup = new Map<string, Group>();
  stored.groups.forEach((given: unknown, at) => {
    const place = `${file}, family.groups[${at}]`;
    const { id, target, elements, ...others } = Object(given) as Record<string, unknown>;
    const isSound =
      typeof id === 'string' &&
      !byGroup.has(id) &&
      Object.keys(others).length === 0 &&
      (target === undefined || typeof target === 'string' || typeof target === 'number');
    if (!isSound || !Array.isArray(elements))
      throw new InputError(place, `give a group with an id of its own, such as ${shape}.`);
    const members = new Set(elements.map((element) => index.get(String(element), place)));
    byGroup.set(id, { elements: members, place, target: target?.toString() });
  });
  return { elementIds: model.elementIds, byGroup };
}

export function membersIn(
  table: SideTable,
  model: CoverageModel,
  reading: FamilyReading<GroupOptions>,
): Members {
  const index = new IdIndex(model.elementIds, 'element');
  const [idColumn, groupColumn] = columnsOf(table, index, reading.options.groupColumn);
  const strangers = new Map<string, number>();
  const byGroup = new Map<string, Group>();
  for (const { cells, place } of table.rows) {
    const [id = '', group = ''] = [cells[idColumn], cells[groupColumn]];
    if (group === '') continue;
    if (id === '') throw new InputError(place(idColumn), 'the cell is empty. Name the element.');
    const element = index.find(id) ?? strangers.get(id) ?? model.elementIds.length + strangers.size;
    if (element >= model.elementIds.length) strangers.set(id, element);
    if (!byGroup.has(group)) byGroup.set(group, { elements: new Set(), place: place(groupColumn) });
    byGroup.get(group)?.elements.add(element);
  }
  if (byGroup.size === 0)
    throw new InputError(table.name, 'no row names a group. Check --group-column.');
  const unknown = [...strangers.keys()];
  if (unknown.length > 0) {
    reading.warn(
      table.name,
      `no item covers ${counted(unknown.length, 'element')} here: ${quoteSome(unknown)}. Each counts towards the size of its group.${guessAt(unknown[0], model.elementIds)}`,
    );
  }
  return { elementIds: model.elementIds.concat(unknown), byGroup };
}

/** The ids are in the column that names the most of the model's elements. */
function columnsOf(table: SideTable, index: IdIndex, given: string | undefined): [number, number] {
  const { headers, rows, name } = table;
  const named = table.column('group', given);
  const known = headers.map((_, at) =>
    at === named ? 0 : new Set(rows.flatMap(({ cells }) => index.find(cells[at] ?? '') ?? [])).size,
  );
  const idColumn = known.indexOf(known.reduce((a, b) => Math.max(a, b)));
  if (known[idColumn] === 0) {
    const fix = 'Give a column with the ids of the main file, and one with their groups.';
    throw new InputError(name, `none of its columns names any element. ${fix}`);
  }
  if (named !== undefined || headers.length === 2) return [idColumn, named ?? 1 - idColumn];
  const problem = `no column is headed ${quote('group')}. The headers are ${quoteSome(headers, 12)}.`;
  throw new InputError(name, `${problem} Say which to use with --group-column.`);
}
