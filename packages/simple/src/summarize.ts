import type { FamilyOptions } from '@subcover/families';
import type { CoverageModel } from '@subcover/model';
import { InputError } from '@subcover/types';
import { checkKeys, collection } from './checks.js';
import { withFamily } from './family.js';
import { shownId } from './ids.js';
import type { ItemDetails } from './items.js';
import { ROUND_OPTIONS, roundFor, type NextRound, type NextRoundOptions } from './next-round.js';
import { prepare } from './planning.js';

export type Point = ArrayLike<number>;

/** A point, or the several that an item may turn out as, each as likely. */
export type Candidate = Point | readonly Point[];

/** Candidates by id, or in a list, where their ids are their positions. */
export type Candidates =
  ReadonlyMap<unknown, Candidate> | Readonly<Record<string, Candidate>> | readonly Candidate[];

export type CandidateId<Given> =
  Given extends ReadonlyMap<infer Id, unknown>
    ? Id
    : Given extends readonly unknown[]
      ? number
      : string;

const SETTINGS = ['similarity', 'bandwidth', 'neighbours', 'concave', 'noise'] as const;

type AsItems<Id> = Map<Id, ItemDetails<string>>;

export interface SummaryOptions<Id>
  extends
    Omit<NextRoundOptions<AsItems<Id>>, 'weights' | 'demands'>,
    Pick<FamilyOptions, (typeof SETTINGS)[number]> {
  /** Default `facility-location`. */
  readonly family?: 'facility-location' | 'feature-based' | 'log-det';
  /** The numbers are not points, but each row's similarity to every row in turn. */
  readonly matrix?: boolean;
}

/**
 * Which points to get, so that they stand for all. A row is named as its item, with "#1", "#2" and
 * so on if the item has several, and an observation of such an item lists the one that came.
 */
export async function summarize<Given extends Candidates>(
  given: Given,
  options: SummaryOptions<CandidateId<Given>> = {},
): Promise<NextRound<CandidateId<Given>, string>> {
  const known = ROUND_OPTIONS.filter((name) => name !== 'weights' && name !== 'demands');
  checkKeys('options', options, [...known, ...SETTINGS, 'family', 'matrix']);
  const { family: name = 'facility-location', matrix } = options;
  const { items, rows } = rowsOf<CandidateId<Given>>(given);
  const prepared = prepare(items, options);
  const names = [...rows.keys()];
  const byName = (row: readonly number[], name: string): object => {
    if (row.length === names.length)
      return Object.fromEntries(row.map((each, at) => [names[at], each]));
    throw new InputError(`row ${name}`, `give a similarity to each of the ${names.length} rows.`);
  };
  const numbers = Object.fromEntries(
    Array.from(rows, ([name, row]) => [name, matrix ? byName(row, name) : row]),
  );
  const stored = { [matrix ? 'similarities' : 'points']: numbers };
  const { model, warnings } = await withFamily(
    oneRowEach(prepared.model),
    { name, stored },
    'points',
    options,
  );
  const round = await roundFor({ ...prepared, model }, options, (part) => part);
  const ids = round.items as CandidateId<Given>[];
  return { ...round, items: ids, warnings: [...warnings, ...round.warnings] };
}

function rowsOf<Id>(given: Candidates): { items: AsItems<Id>; rows: Map<string, number[]> } {
  if (typeof given !== 'object' || given === null)
    throw new InputError('points', 'give an array, a Map or an object of them.');
  const isKeyed = given instanceof Map || Array.isArray(given);
  const entries = (isKeyed ? given.entries() : Object.entries(given)) as Iterable<
    [Id, Iterable<unknown>]
  >;
  const [items, rows] = [new Map<Id, ItemDetails<string>>(), new Map<string, number[]>()];
  for (const [id, candidate] of entries) {
    const place = `item ${shownId(id)}`;
    const own = [...collection(place, candidate)];
    const points = (typeof own[0] === 'object' ? own : [own]) as Iterable<number>[];
    const covers = points.map((point, at) => {
      const name = String(id) + (points.length > 1 ? `#${at + 1}` : '');
      if (rows.has(name)) throw new InputError(place, 'another has the same name. Rename one.');
      rows.set(name, [...collection(place, point)]);
      return name;
    });
    items.set(id, { covers });
  }
  return { items, rows };
}

/** From items that bring all of their rows to items that bring one. */
function oneRowEach(model: CoverageModel): CoverageModel {
  const { branchStarts, branchProbabilities, pairStarts, pairElements } = model;
  const chances = new Float64Array(pairElements.length);
  branchProbabilities.forEach((chance, branch) => {
    const [start, end] = [pairStarts[branch], pairStarts[branch + 1]];
    chances.fill(chance / (end - start), start, end);
  });
  return {
    ...model,
    branchStarts: branchStarts.map((branch) => pairStarts[branch]),
    branchProbabilities: chances,
    pairStarts: new Int32Array(pairElements.length + 1).map((_, at) => at),
  };
}
