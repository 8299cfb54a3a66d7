import { quote } from '@subcover/types/internal';
import type { MarxanTable } from './table.js';

const ONLY_AMOUNTS = 'this was not applied, as only amounts count towards a target.';
const UNMODELLED = {
  targetocc: ONLY_AMOUNTS,
  target2: ONLY_AMOUNTS,
  sepnum: ONLY_AMOUNTS,
};

export interface Feature {
  /** Its name, if every feature has one of its own, and else its id. */
  readonly name: string;
  /** It needs this share of the amount in all units if that is above 0, and else `target`. */
  readonly prop: number;
  readonly target: number;
  readonly place: string;
}

/** The features of spec.dat, by id. */
export function readFeatures(table: MarxanTable): Map<string, Feature> {
  const { headed, numbers } = table;
  const idColumn = table.required('id');
  table.required('prop', 'target', 'amount');
  const [props, targets] = [table.column('prop'), table.column('target', 'amount')];
  const [names, penalties] = [table.column('name'), table.column('spf')];
  const features = new Map<string, Feature>();
  const factors = new Set<number>();

  for (const row of table.rows()) {
    const id = table.id(row, idColumn);
    if (features.has(id))
      throw table.error(row, idColumn, `${quote(id)} is listed twice. Keep one.`);
    if (!table.has(row, props) && !table.has(row, targets))
      throw table.error(
        row,
        props ?? targets,
        'the feature has no target. Give one, or 0 for none.',
      );
    const prop = table.has(row, props) ? numbers.probability(row, props) : 0;
    const target = table.has(row, targets) ? numbers.amount(row, targets) : 0;
    const place = headed.place(row.number, prop > 0 ? props : targets);
    if (prop > 0 && target > 0)
      headed.table.remarks.tally(
        'two targets',
        () => `${place}: it has a target too. As in Marxan, prop was used.`,
      );
    if (table.has(row, penalties)) factors.add(Number(row.cells[penalties]));
    table.remarkOn(row, UNMODELLED);
    features.set(id, {
      name: (names !== undefined && row.cells[names]) || id,
      prop,
      target,
      place,
    });
  }

  if (factors.size > 1 || factors.has(0))
    headed.table.remarks.warn(
      headed.table.name,
      'spf was not used: every target is to be met. To weigh features under a budget, give --weights.',
    );
  if (new Set([...features.values()].map(({ name }) => name)).size === features.size)
    return features;
  return new Map([...features].map(([id, feature]) => [id, { ...feature, name: id }]));
}
