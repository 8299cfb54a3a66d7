import type { CoverageModel } from '../model/model.js';
import { toCell } from '../observations/cell-text.js';
import { workingOutcome } from '../observations/outcomes.js';
import { coveredIds, type WrittenObservation, type WrittenRounds } from './observations.js';

export interface RoundSheet {
  /** The rounds so far, which the sheet keeps. Default: none. */
  readonly observed?: WrittenRounds;
  /** The next round's list, as item indexes. */
  readonly items: Iterable<number>;
}

/**
 * The next round as CSV for a person to fill in and hand back as observations. It asks only whether
 * each item worked where that says everything, and otherwise what each covered.
 */
export function writeRoundSheet(model: CoverageModel, sheet: RoundSheet): string {
  const { observed = [] } = sheet;
  const items = [...sheet.items];
  const asksWorked =
    items.every((item) => workingOutcome(model, item) !== undefined) &&
    observed.every((round) => round.every((observation) => isAllOrNothing(model, observation)));
  const rows = [asksWorked ? 'round,item,worked' : 'round,item,tried,element'];
  observed.forEach((round, index) => {
    for (const observation of round) {
      const start = `${index + 1},${field(model.itemIds[observation.item])}`;
      const covered = coveredIds(model, observation);
      if (asksWorked) rows.push(`${start},${covered.length > 0 ? 'yes' : 'no'}`);
      else if (covered.length === 0) rows.push(`${start},yes,`);
      else for (const id of covered) rows.push(`${start},yes,${field(id)}`);
    }
  });
  for (const item of items) {
    rows.push(`${observed.length + 1},${field(model.itemIds[item])},${asksWorked ? '' : ','}`);
  }
  const text = `${rows.join('\n')}\n`;
  // Without the mark, Excel reads anything beyond ASCII in the local code page.
  return /[^\n -~]/.test(text) ? `\ufeff${text}` : text;
}

function isAllOrNothing(model: CoverageModel, observation: WrittenObservation): boolean {
  if (observation.unknownElements?.length) return false;
  const covered = new Set(Array.from(observation.outcome));
  const all = covered.size === 0 ? [] : workingOutcome(model, observation.item);
  return all?.length === covered.size && all.every((element) => covered.has(element));
}

/** A spreadsheet may part cells at semicolons instead, so those are quoted too. */
function field(id: string): string {
  const cell = toCell(id);
  return /[",;|]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
