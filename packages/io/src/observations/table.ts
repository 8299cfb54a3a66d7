import { InputError } from '@subcover/types';
import { quote } from '../model/printable.js';
import type { ModelObservation } from '../reading.js';
import { saysNothing, spillCheck } from '../table/element-cells.js';
import { idIn, type HeadedTable } from '../table/header.js';
import { isMissing, parseYesNo } from '../table/number-text.js';
import type { Row, Table } from '../table/table.js';
import { fromCell } from './cell-text.js';
import type { Try, TryLog } from './log.js';
import { workingOutcome } from './outcomes.js';
import { sheetLayout, type SheetColumns } from './sheet-layout.js';

const FEWEST_ROUNDS_ALLOWED = 1000;

/** Reads `round,item,tried,element` and `round,item,worked`. */
export function readSheetObservations(table: Table, log: TryLog): ModelObservation[][] {
  return new SheetReader(table, log).read();
}

class SheetReader {
  private readonly headed: HeadedTable;
  private readonly columns: SheetColumns;
  /** Items with a row that names no element, and what each says of `worked`. */
  private readonly verdicts = new Map<Try, { row: Row; worked: boolean | undefined }>();
  private above = { id: '', round: 0 };

  constructor(
    private readonly table: Table,
    private readonly log: TryLog,
  ) {
    ({ headed: this.headed, columns: this.columns } = sheetLayout(table));
  }

  read(): ModelObservation[][] {
    let count = 0;
    const checkSpill = spillCheck(this.headed, this.columns);
    for (const row of this.headed.body({ whole: false })) {
      count = Math.max(count, this.readRow(row)?.round ?? 0);
      checkSpill(row);
    }
    for (const [tried, { row, worked }] of this.verdicts) this.applyVerdict(tried, row, worked);
    const rounds = this.log.rounds(count);
    const empty = rounds.findIndex((round) => round.length === 0);
    if (empty >= 0) {
      this.table.remarks.warn(
        this.table.name,
        `nothing was tried in round ${empty + 1}, but it counts as a round. If it should not, renumber the later ones.`,
      );
    }
    return rounds;
  }

  private readRow(row: Row): Try | undefined {
    const { columns, headed, log } = this;
    const place = headed.place(row.number);
    const { element, isNothing } = this.elementIn(row);
    const [said, worked] = [this.answer(row, columns.tried), this.answer(row, columns.worked)];
    const hasResult = element !== '' || isNothing || worked !== undefined;
    if (said === false && (element !== '' || worked)) {
      throw new InputError(
        place,
        'this row was not tried, yet has a result. Change "tried" to yes, or clear the result.',
      );
    }
    if (worked === false && element !== '') {
      throw new InputError(
        place,
        'this item did not work, yet covered an element. Correct one of the two.',
      );
    }
    if (worked && isNothing) {
      throw new InputError(place, 'this item worked, yet covered nothing. Correct one of the two.');
    }
    const listingIsTrying = columns.tried === undefined && columns.worked === undefined;
    const written = fromCell(idIn(row, columns.item));
    const id = written || (element === '' ? '' : this.above.id);
    const round = columns.round === undefined ? 1 : this.roundIn(row, columns.round);
    this.above = { id: id || this.above.id, round: round ?? this.above.round };
    if (!(said ?? (hasResult || (listingIsTrying && id !== '')))) return undefined;

    if (id === '' || this.above.round === 0) {
      const column = id === '' ? 'item' : 'round';
      throw new InputError(
        headed.place(row.number, columns[column]),
        `the cell is empty. Give the ${column}.`,
      );
    }
    const item = log.items.get(id, headed.place(row.number, columns.item));
    const earlier = log.tryOf(item);
    if (written === '' || (round === undefined && !earlier)) {
      this.table.remarks.tally(
        'filled down',
        () => `${place}: an empty round or item was taken from the row above.`,
      );
    }
    const continues =
      earlier &&
      (round ?? earlier.round) === earlier.round &&
      (element !== '' || !this.verdicts.has(earlier));
    const tried = continues ? earlier : log.add(item, this.above.round, place);
    if (element === '') this.verdicts.set(tried, { row, worked });
    else for (const each of this.elementsIn(element, place)) log.cover(tried, each, place);
    return tried;
  }

  private applyVerdict(tried: Try, row: Row, worked: boolean | undefined): void {
    const { model } = this.log;
    const place = this.headed.place(row.number, this.columns.worked);
    const id = quote(model.itemIds[tried.item]);
    if (tried.covered.size + tried.unknown.size > 0) {
      if (worked === false)
        throw new InputError(
          place,
          `${id} did not work, yet another row has it cover an element. Correct one of the two.`,
        );
    } else if (worked) {
      const outcome = workingOutcome(model, tried.item);
      if (outcome === undefined) {
        throw new InputError(
          place,
          `${id} can work in several ways. List what it covered in an "element" column, one to a row.`,
        );
      }
      for (const element of outcome) tried.covered.add(element);
    } else if (worked === undefined && this.columns.element === undefined) {
      throw new InputError(place, `${id} was tried, but this cell is empty. Give yes or no.`);
    }
  }

  /** Unless an element has that id, a dash is an empty cell, and "none" is a result of nothing. */
  private elementIn(row: Row): { element: string; isNothing: boolean } {
    const cell = fromCell(idIn(row, this.columns.element));
    const isBlank =
      (isMissing(cell) || saysNothing(cell)) && this.log.elements.find(cell) === undefined;
    return { element: isBlank ? '' : cell, isNothing: isBlank && saysNothing(cell) };
  }

  /** People list several elements in one cell, too. */
  private elementsIn(cell: string, place: string): string[] {
    const isKnown = (id: string): boolean => this.log.elements.find(id) !== undefined;
    if (isKnown(cell)) return [cell];
    const parts = [/[;,|\n]/, /[;,|\s]/]
      .map((separator) =>
        cell
          .split(separator)
          .map((part) => part.trim())
          .filter(Boolean),
      )
      .find((ids) => ids.length > 1 && ids.every(isKnown));
    if (parts)
      this.table.remarks.tally(
        'list',
        () => `${place}: ${quote(cell)} was read as ${parts.length} elements.`,
      );
    return parts ?? [cell];
  }

  private answer(row: Row, column: number | undefined): boolean | undefined {
    const cell = idIn(row, column);
    if (/^[-–—.]?$/.test(cell)) return undefined;
    // A cross may mean "done" or "failed".
    const answer =
      column === this.columns.worked && /^[x×]$/i.test(cell) ? undefined : parseYesNo(cell);
    if (answer !== undefined) return answer;
    const fix = 'Write yes or no, or leave it empty if the item was not tried.';
    throw new InputError(
      this.headed.place(row.number, column),
      `${quote(cell)} is not clear. ${fix}`,
    );
  }

  private roundIn(row: Row, column: number): number | undefined {
    const cell = idIn(row, column);
    if (cell === '') return undefined;
    const round = Number(
      cell
        .normalize('NFKC')
        .replace(/^round /i, '')
        .replace(/,0{1,2}$/, ''),
    );
    if (
      Number.isInteger(round) &&
      round >= 1 &&
      round <= Math.max(FEWEST_ROUNDS_ALLOWED, this.log.model.costs.length)
    )
      return round;
    throw new InputError(
      this.headed.place(row.number, column),
      `${quote(cell)} is not a round. Number the rounds 1, 2, 3 and so on.`,
    );
  }
}
