import { outcomeIfWorked } from '@subcover/model';
import { InputError } from '@subcover/types';
import { counted, quote, quoteSome } from '@subcover/types/internal';
import type { ModelObservation } from '../reading.js';
import { saysNothing, spillCheck } from '../table/element-cells.js';
import { idIn, type HeadedTable } from '../table/header.js';
import { isMissing, parseYesNo } from '../table/number-text.js';
import { Numbers } from '../table/numbers.js';
import type { Row, Table } from '../table/table.js';
import { fromCell } from './cell-text.js';
import type { Try, TryLog } from './log.js';
import { NO_LIMIT, sheetLayout, type SheetColumns } from './sheet-layout.js';

const FEWEST_ROUNDS_ALLOWED = 1000;

/** Reads `round,item,tried,element` and `round,item,worked`. */
export function readSheetObservations(table: Table, log: TryLog): ModelObservation[][] {
  return new SheetReader(table, log).read();
}

/** A try that covered nothing ran to its limit, unless it is said to have cost less. */
function applyLimit(tried: Try, limit: number): void {
  const isEmpty = tried.covered.size + tried.unknown.size === 0;
  if (limit < Infinity) tried.cost ??= limit;
  tried.stopped = isEmpty && (tried.cost ?? 0) >= limit;
}

class SheetReader {
  private readonly headed: HeadedTable;
  private readonly columns: SheetColumns;
  private readonly numbers: Numbers;
  /** Items with a row that names no element, and what each says of `worked`. */
  private readonly verdicts = new Map<Try, { row: Row; worked: boolean | undefined }>();
  /** By item, round and attempt, and with no attempt for the item's last try in that round. */
  private readonly latest = new Map<string, Try>();
  /** Rows of a list to tick that may have been meant otherwise, by item. */
  private readonly unticked = new Map<string, Row>();
  /** Tries in a list to tick, and whether any of their rows gives a result. */
  private readonly listed = new Map<Try, boolean>();
  /** The limits in a schedule's sheet. Infinity for none. */
  private readonly limits = new Map<Try, number>();
  private above: { id: string; round: number; attempt?: number } = { id: '', round: 0 };

  constructor(
    private readonly table: Table,
    private readonly log: TryLog,
  ) {
    ({ headed: this.headed, columns: this.columns } = sheetLayout(table));
    this.numbers = new Numbers(this.headed, [this.columns['really paid'], this.columns['stop at']]);
  }

  read(): ModelObservation[][] {
    let count = 0;
    const checkSpill = spillCheck(this.headed, this.columns);
    for (const row of this.headed.body({ whole: false })) {
      count = Math.max(count, this.readRow(row)?.round ?? 0);
      checkSpill(row);
    }
    for (const [tried, { row, worked }] of this.verdicts) this.applyVerdict(tried, row, worked);
    for (const [tried, limit] of this.limits) applyLimit(tried, limit);
    this.remarkOnTicks();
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
    const ticked = this.tickedIn(row);
    const covers = element !== '' || ticked !== undefined;
    const hasResult = covers || isNothing || worked !== undefined;
    if (said === false && (covers || worked)) {
      throw new InputError(
        place,
        'this row was not tried, yet has a result. Change "tried" to yes, or clear the result.',
      );
    }
    if (worked === false && covers) {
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
    const id = written || (covers ? this.above.id : '');
    const round = columns.round === undefined ? 1 : this.countIn(row, 'round');
    const attempt = this.countIn(row, 'attempt');
    const isSameTry = id === this.above.id && (round ?? this.above.round) === this.above.round;
    this.above = {
      id: id || this.above.id,
      round: round ?? this.above.round,
      attempt: attempt ?? (isSameTry && covers ? this.above.attempt : undefined),
    };
    if (said === undefined && /^(?:no?|0)$/i.test(idIn(row, columns.tick)))
      this.unticked.set(id, row);
    if (!(said ?? (hasResult || (listingIsTrying && id !== '')))) return undefined;

    if (id === '' || this.above.round === 0) {
      const column = id === '' ? 'item' : 'round';
      throw new InputError(
        headed.place(row.number, columns[column]),
        `the cell is empty. Give the ${column}.`,
      );
    }
    const item = log.items.get(id, headed.place(row.number, columns.item));
    if (written === '' || (round === undefined && log.triesOf(item).length === 0)) {
      this.table.remarks.tally(
        'filled down',
        () => `${place}: an empty round or item was taken from the row above.`,
      );
    }
    // Each row of a list to tick may say "tried" anew.
    const isListed = columns.tick !== undefined && idIn(row, columns['may cover']) !== '';
    const tried = this.tryFor(item, { round, place, addsOn: covers || isListed });
    if (isListed || this.listed.has(tried))
      this.listed.set(tried, hasResult || (this.listed.get(tried) ?? false));
    this.readCost(row, tried);
    this.readLimit(row, tried);
    if (!covers) this.verdicts.set(tried, { row, worked });
    if (ticked !== undefined) tried.covered.add(ticked);
    if (element !== '') {
      for (const each of this.elementsIn(element, place)) log.cover(tried, each, place);
    }
    return tried;
  }

  private readCost(row: Row, tried: Try): void {
    const column = this.columns['really paid'];
    if (column === undefined || idIn(row, column) === '') return;
    const cost = this.numbers.amount(row, column);
    if (cost === (tried.cost ??= cost)) return;
    throw new InputError(
      this.headed.place(row.number, column),
      `another row of this try says ${tried.cost}. Give what the whole try cost, on one of its rows.`,
    );
  }

  private readLimit(row: Row, tried: Try): void {
    const column = this.columns['stop at'];
    if (column === undefined || idIn(row, column) === '') return;
    const isUnlimited = idIn(row, column) === NO_LIMIT;
    this.limits.set(tried, isUnlimited ? Infinity : this.numbers.amount(row, column));
  }

  /** The try that the row goes on with, or else a new one. A second verdict is a second try. */
  private tryFor(item: number, row: { round?: number; place: string; addsOn: boolean }): Try {
    const { log, above } = this;
    const mayRepeat =
      (log.model.attempts?.[item] ?? 1) > 1 || this.columns['stop at'] !== undefined;
    const round = row.round ?? (mayRepeat ? undefined : log.triesOf(item)[0]?.round) ?? above.round;
    const key = `${item} ${round} ${above.attempt ?? ''}`;
    const earlier = this.latest.get(key);
    if (earlier && (row.addsOn || !this.verdicts.has(earlier))) return earlier;
    if (earlier && above.attempt !== undefined) {
      throw new InputError(
        row.place,
        `attempt ${above.attempt} of ${quote(above.id)} has a result already (${earlier.place}). Give each attempt its own number.`,
      );
    }
    const tried = log.add(item, above.round, row.place);
    this.latest.set(`${item} ${tried.round} ${above.attempt ?? ''}`, tried);
    this.latest.set(`${item} ${tried.round} `, tried);
    return tried;
  }

  private remarkOnTicks(): void {
    const { headed, log, table } = this;
    for (const [id, { number }] of this.unticked) {
      if (log.triesOf(log.items.find(id) ?? -1).length > 0) continue;
      table.remarks.tally(
        'unticked',
        () =>
          `${headed.place(number)}: ${quote(id)} has no tick and no yes under "tried", so it counts as not tried.`,
      );
    }
    const bare = [...this.listed].flatMap(([tried, hasResult]) =>
      hasResult || tried.covered.size + tried.unknown.size > 0 ? [] : log.model.itemIds[tried.item],
    );
    if (bare.length === 0) return;
    table.remarks.warn(
      table.name,
      `${counted(bare.length, 'item')} with yes under "tried" and no tick ${bare.length === 1 ? 'was' : 'were'} read as having covered nothing: ${quoteSome(bare)}. ` +
        'Put x under "tick" beside each element that was covered, or write none under "element" if that is right.',
    );
  }

  /** The element under "may cover", if the row is ticked. */
  private tickedIn(row: Row): number | undefined {
    if (!this.answer(row, this.columns.tick)) return undefined;
    const listed = fromCell(idIn(row, this.columns['may cover']));
    const element = this.log.elements.find(listed);
    if (element !== undefined) return element;
    throw new InputError(
      this.headed.place(row.number, this.columns.tick),
      `${quote(listed)} is ticked, but is not one element. Put what the item covered under "element", with a row for each.`,
    );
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
      const outcome = outcomeIfWorked(model, tried.item);
      if (outcome === undefined) {
        throw new InputError(
          place,
          `${id} can work in several ways. List what it covered in an "element" column, one to a row.`,
        );
      }
      for (const element of outcome) tried.covered.add(element);
    } else if (worked === undefined && (this.columns.element ?? this.columns.tick) === undefined) {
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
    const fix =
      column === this.columns.tick
        ? 'Write x if the item covered this, or leave it empty.'
        : 'Write yes or no, or leave it empty if the item was not tried.';
    throw new InputError(
      this.headed.place(row.number, column),
      `${quote(cell)} is not clear. ${fix}`,
    );
  }

  private countIn(row: Row, kind: 'round' | 'attempt'): number | undefined {
    const cell = idIn(row, this.columns[kind]);
    if (cell === '') return undefined;
    const count = Number(
      cell
        .normalize('NFKC')
        .replace(/^(?:round|attempt) /i, '')
        .replace(/,0{1,2}$/, ''),
    );
    const mostRounds = Math.max(FEWEST_ROUNDS_ALLOWED, this.log.model.costs.length, row.number);
    if (Number.isInteger(count) && count >= 1 && (kind === 'attempt' || count <= mostRounds))
      return count;
    // Without attempts, a column of that name may be a person's own notes.
    if (kind === 'attempt' && !this.log.model.attempts && this.columns['stop at'] === undefined)
      return undefined;
    throw new InputError(
      this.headed.place(row.number, this.columns[kind]),
      `${quote(cell)} is not ${kind === 'round' ? 'a round' : 'an attempt'}. Number the ${kind}s 1, 2, 3 and so on.`,
    );
  }
}
