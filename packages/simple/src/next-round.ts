import { plan, type PlanReport } from '@subcover/engine';
import { outcomeIfWorked } from '@subcover/model';
import { InputError, type Observation } from '@subcover/types';
import type { Catalogue } from './catalogue.js';
import { checkKeys, collection } from './checks.js';
import type { ElementOf, IdOf, Items } from './items.js';
import { PLANNING_OPTIONS, prepare, type PlanningOptions } from './planning.js';

/** One round: what each item that was tried covered, or whether it worked. Pairs may repeat an id. */
export type Results<Id, Element> =
  | Iterable<readonly [Id, Iterable<Element> | boolean]>
  | Readonly<Record<string, Iterable<Element> | boolean>>;

export interface NextRoundOptions<Given> extends PlanningOptions<Given> {
  /** The rounds in all, those observed included. Default 3. */
  readonly rounds?: number;
  /** The rounds so far. */
  readonly observed?: readonly Results<IdOf<Given>, ElementOf<Given>>[];
}

type Kept =
  | 'status'
  | 'reason'
  | 'round'
  | 'stopAt'
  | 'required'
  | 'target'
  | 'value'
  | 'spent'
  | 'expectedCost'
  | 'expectedValue'
  | 'successProbability'
  | 'warnings';

export interface NextRound<Id, Element> extends Pick<PlanReport, Kept> {
  /** What to try, in order, until the total value reaches `stopAt`. */
  readonly items: Id[];
  /** The elements that are still short, and those of them that no item that is left can cover. */
  readonly missing: Element[];
  readonly lost: Element[];
}

export const ROUND_OPTIONS = [...PLANNING_OPTIONS, 'observed'];

/** What to try next, when to stop, and what it will cost. */
export async function nextRound<Given extends Items>(
  given: Given,
  options: NextRoundOptions<Given> = {},
): Promise<NextRound<IdOf<Given>, ElementOf<Given>>> {
  checkKeys('options', options, ROUND_OPTIONS);
  const prepared = prepare(given, options);
  return roundFor(prepared, options, (label) => prepared.elements.idOf(label));
}

/** The next round for a model of any family. `partOf` gives the user's own name for a part of its goal. */
export async function roundFor<Given extends Items, Part>(
  prepared: ReturnType<typeof prepare<Given>>,
  options: Pick<NextRoundOptions<Given>, 'rounds' | 'observed'>,
  partOf: (label: string) => Part,
): Promise<NextRound<IdOf<Given>, Part>> {
  const { model, items, request } = prepared;
  const observed = Array.from(collection('observed', options.observed ?? []), (round, at) =>
    observationsOf(prepared, round, `observed[${at}]`),
  );
  const report = await plan(model, { ...request, rounds: options.rounds, observed });
  const {
    status,
    reason,
    round,
    stopAt,
    required,
    target,
    value,
    spent,
    missing = [],
    lost = [],
  } = report;
  const { expectedCost, expectedValue, successProbability, warnings } = report;
  return {
    ...{
      status,
      reason,
      round,
      items: report.items.map((label) => items.idOf(label)),
      stopAt,
      required,
    },
    ...{
      target,
      value,
      spent,
      expectedCost,
      ...(expectedValue && { expectedValue }),
      successProbability,
    },
    missing: missing.map(partOf),
    lost: lost.map(partOf),
    warnings,
  };
}

function observationsOf<Given>(
  { model, items, elements }: Catalogue<Given>,
  round: Results<IdOf<Given>, ElementOf<Given>>,
  place: string,
): Observation<number[]>[] {
  return Array.from(items.entriesOf(round, place), ([item, result]) => {
    const here = `${place}, ${items.labels[item]}`;
    if (typeof result !== 'boolean') {
      const covered = Array.from(collection(here, result), (id) => elements.indexOf(id, here));
      return { item, outcome: [...new Set(covered)] };
    }
    const outcome = result ? outcomeIfWorked(model, item) : [];
    if (outcome !== undefined) return { item, outcome };
    throw new InputError(
      here,
      'it can work in more than one way. Give the elements that it covered.',
    );
  });
}
