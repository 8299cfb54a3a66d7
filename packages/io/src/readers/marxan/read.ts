import type { ReadAmounts } from '@subcover/families';
import { ModelBuilder } from '@subcover/model';
import { counted, exact, quote } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import type { FolderSource } from '../../source.js';
import { AmountRows } from '../../table/amounts.js';
import type { OpenFile } from '../../text/open.js';
import type { Parsed } from '../parsed.js';
import { readFeatures } from './features.js';
import { marxanFiles } from './files.js';
import { MarxanTable } from './table.js';

/** A status of 1 only says where Marxan's own search starts. */
const STATUS = { lockedIn: 2, lockedOut: 3 };

/** Planning units are items, and conservation features are elements. */
export async function readMarxan(
  source: OpenFile,
  folder: FolderSource,
  options: ReadOptions,
): Promise<Parsed> {
  const files = await marxanFiles(source, folder);
  const builder = new ModelBuilder({ place: () => source.name });
  const { units, ...locked } = readUnits(await MarxanTable.open(files.units, options), builder);
  const features = readFeatures(await MarxanTable.open(files.features, options));
  const elements = new Map([...features].map(([id, { name }]) => [id, builder.element(name)]));

  const table = await MarxanTable.open(files.amounts, options);
  const [species, pu] = [table.required('species', 'feature'), table.required('pu')];
  const amounts = table.required('amount');
  const rows = new AmountRows(builder, table.headed);
  const totals = new Float64Array(features.size);
  for (const row of table.rows()) {
    const [unit, feature] = [table.id(row, pu), table.id(row, species)];
    const [item, element] = [units.get(unit), elements.get(feature)];
    if (item === undefined) {
      const fix = 'Add it there, or remove this row.';
      throw table.error(row, pu, `there is no unit ${quote(unit)} in ${files.units.name}. ${fix}`);
    }
    const amount = table.numbers.amount(row, amounts);
    if (element === undefined) {
      const problem = `there is no feature ${quote(feature)} in ${files.features.name}, so the row was skipped.`;
      source.remarks.tally(
        'unknown feature',
        () => `${table.headed.place(row.number, species)}: ${problem}`,
      );
      continue;
    }
    rows.add({ number: row.number, item, branch: item, element, amount });
    totals[element] += amount;
  }

  const listed = [...features.values()];
  const family: ReadAmounts = {
    demands: Float64Array.from(listed, ({ prop, target }, at) =>
      prop > 0 ? prop * totals[at] : target,
    ),
    demandPlace: (element) => listed[element].place,
    ...rows.finish(),
    ...locked,
  };
  const model = { ...builder.build(), family };
  if (locked.lockedIn.length > 0) {
    const cost = locked.lockedIn.reduce((sum, item) => sum + model.costs[item], 0);
    source.remarks.note(
      `${files.units.name}: every plan starts with the ${counted(locked.lockedIn.length, 'locked-in unit')}, and includes their cost of ${exact(cost)}.`,
    );
  }
  return { model };
}

function readUnits(
  table: MarxanTable,
  builder: ModelBuilder,
): { units: Map<string, number>; lockedIn: number[]; lockedOut: number[] } {
  const [ids, costs, statuses] = [
    table.required('id'),
    table.column('cost'),
    table.column('status'),
  ];
  const { name, remarks } = table.headed.table;
  if (costs === undefined) remarks.warn(name, 'no column is headed "cost", so every unit costs 1.');
  const found = {
    units: new Map<string, number>(),
    lockedIn: [] as number[],
    lockedOut: [] as number[],
  };
  for (const row of table.rows()) {
    const id = table.id(row, ids);
    if (found.units.has(id)) throw table.error(row, ids, `${quote(id)} is listed twice. Keep one.`);
    const item = builder.item(id);
    found.units.set(id, item);
    builder.branch(item);
    if (costs !== undefined) builder.setCost(item, table.numbers.amount(row, costs));
    const status = table.has(row, statuses) ? table.numbers.amount(row, statuses) : 0;
    if (status === STATUS.lockedIn) found.lockedIn.push(item);
    else if (status === STATUS.lockedOut) found.lockedOut.push(item);
    else if (status !== 0 && status !== 1)
      throw table.error(
        row,
        statuses,
        `${status} is no status. Give 0, 1, 2 (locked in) or 3 (locked out).`,
      );
  }
  return found;
}
