import { elementChances, type CoverageModel } from '@subcover/model';
import { checkModelShape, workingOutcome } from '@subcover/model/internal';
import { checkSpelling, printable } from '@subcover/types/internal';
import { NO_LIMIT } from '../observations/sheet-layout.js';
import { coveredIds, type WrittenObservation, type WrittenRounds } from './observations.js';

export interface RoundSheet {
  /** The rounds so far, which the sheet keeps. Default: none. */
  readonly observed?: WrittenRounds;
  /** The next round's list, as item indexes. An item comes once for each attempt. */
  readonly items: Iterable<number>;
  /** For each entry of that list, the cost at which it is stopped, or null. Default: none is. */
  readonly limits?: readonly (number | null)[] | null;
  /** What is known of that round already, which the sheet fills in. Default: nothing. */
  readonly begun?: readonly WrittenObservation[];
}

export type SheetRow = (string | number)[];

/** Nobody ticks a longer list than this, so an item that may cover more gets a summary. */
const MOST_TICKS = 100;
/** So do the items that come after this many rows, which a run seldom gets to. */
const MOST_ROWS = 2000;
const SUMMARY_LENGTH = 200;

/** The last header. It has no comma, semicolon or quote, so it stays one cell however it is opened. */
const HOW_TO = {
  limits: ' If a try ended before its limit write its cost under really paid.',
  worked:
    'How to fill in: write yes or no under worked. Yes means that the item covered what it may cover. Leave it empty if the item was not tried.',
  ticks:
    'How to fill in: put x under tick beside each element that an item covered. Name any others under element. If it covered nothing write none there. Leave untried items empty.',
};

/**
 * A sheet's header and rows. It asks only whether each item worked where that says everything, and
 * otherwise what each covered, with a row to tick for each element that it may cover.
 */
export function sheetRows(model: CoverageModel, sheet: RoundSheet): SheetRow[] {
  checkModelShape('model', model);
  checkSpelling(sheet, ['observed', 'items', 'limits', 'begun', 'delimiter']);
  const { observed = [], begun = [], limits } = sheet;
  const items = [...sheet.items];
  const made = [...observed.flat(), ...begun];
  const asksWorked =
    items.every((item) => workingOutcome(model, item) !== undefined) &&
    made.every((observation) => isAllOrNothing(model, observation));
  const untried = withoutTried(items, begun);
  const listed = [...made.map(({ item }) => item), ...untried.map((at) => items[at])];
  const hasAttempts = model.attempts !== undefined || new Set(listed).size < listed.length;
  const attemptsSoFar = new Map<number, number>();
  const begin = (round: number, item: number, limit?: number | null): SheetRow => {
    const attempt = (attemptsSoFar.get(item) ?? 0) + 1;
    attemptsSoFar.set(item, attempt);
    return [
      round,
      model.itemIds[item],
      ...(hasAttempts ? [attempt] : []),
      ...(limits ? [limit ?? NO_LIMIT] : []),
    ];
  };

  const asked = asksWorked ? ['worked'] : ['tried', 'element', 'tick'];
  const header = [
    'round',
    'item',
    ...(hasAttempts ? ['attempt'] : []),
    ...(limits ? ['stop at'] : []),
    ...asked,
    'may cover',
  ];
  if (limits || made.some(({ cost }) => cost !== undefined)) header.push('really paid');
  const rows: SheetRow[] = [header];
  [...observed, begun].forEach((round, index) => {
    for (const observation of round) {
      const covered = coveredIds(model, observation);
      const wasStopped = observation.stopped ?? covered.length === 0;
      const start = begin(index + 1, observation.item, wasStopped ? observation.cost : null);
      const paid = observation.cost === undefined ? [] : [observation.cost];
      if (asksWorked) rows.push([...start, covered.length > 0 ? 'yes' : 'no', '', ...paid]);
      else
        for (const id of covered.length > 0 ? covered : [''])
          rows.push([...start, 'yes', id, '', '', ...paid]);
    }
  });
  const lastRow = rows.length + MOST_ROWS;
  for (const at of untried) {
    const item = items[at];
    const start = [...begin(observed.length + 1, item, limits?.[at]), ...asked.map(() => '')];
    const chances = [...elementChances(model, item)].sort((a, b) => b[1] - a[1]);
    const ids = chances.map(([element]) => model.elementIds[element]);
    const isTicked = !asksWorked && ids.length <= MOST_TICKS && rows.length < lastRow;
    for (const cell of isTicked && ids.length > 0 ? ids : [summary(ids)])
      rows.push([...start, cell]);
  }
  const howTo = (asksWorked ? HOW_TO.worked : HOW_TO.ticks) + (limits ? HOW_TO.limits : '');
  return rows.map((row, at) => [
    ...header.map((_, column) => row[column] ?? ''),
    at === 0 ? howTo : '',
  ]);
}

/** The list's places, less one for each try that was made. */
function withoutTried(items: readonly number[], begun: readonly WrittenObservation[]): number[] {
  const made = new Map<number, number>();
  for (const { item } of begun) made.set(item, (made.get(item) ?? 0) + 1);
  return [...items.keys()].filter((at) => {
    const item = items[at];
    const left = made.get(item) ?? 0;
    if (left > 0) made.set(item, left - 1);
    return left === 0;
  });
}

function summary(ids: readonly string[]): string {
  if (ids.length < 2) return ids[0] ?? '';
  let [shown, length] = [1, ids[0].length];
  while (shown < ids.length && (length += ids[shown].length + 2) <= SUMMARY_LENGTH) shown++;
  const head = printable(ids.slice(0, shown).join(', '));
  return shown === ids.length ? head : `${head} and ${ids.length - shown} more`;
}

function isAllOrNothing(model: CoverageModel, observation: WrittenObservation): boolean {
  if (observation.unknownElements?.length) return false;
  const covered = new Set(Array.from(observation.outcome));
  const all = covered.size === 0 ? [] : workingOutcome(model, observation.item);
  return all?.length === covered.size && all.every((element) => covered.has(element));
}
