import { familyNamed } from '@subcover/families';
import { elementChances, type CoverageModel } from '@subcover/model';
import { IdIndex, isPossible } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quote, quoteSome } from '@subcover/types/internal';
import type { ModelObservation } from '../reading.js';
import type { Remarks } from '../remarks.js';
import { recordable } from './attempts.js';
import { isFragile, mayBeRewritten } from './fragile.js';

/** Warnings of one kind past this many are only counted. */
const WORDED = 5;

/** One item, tried once. */
export interface Try {
  readonly item: number;
  readonly round: number;
  readonly place: string;
  readonly covered: Set<number>;
  readonly unknown: Set<string>;
  /** What was really paid, if the file says. */
  cost?: number;
  /** Whether it was stopped at a limit, if the file says. */
  stopped?: boolean;
}

/** Gathers what a file says was tried, and holds it against the model. */
export class TryLog {
  readonly items: IdIndex;
  readonly elements: IdIndex;
  private readonly tries: Try[] = [];
  private readonly byItem = new Map<number, Try[]>();
  private readonly doubts = { unknown: 0, impossible: 0, rewritten: 0 };

  constructor(
    readonly model: CoverageModel,
    private readonly remarks: Remarks,
    private readonly isSheet: boolean,
  ) {
    this.items = new IdIndex(model.itemIds, 'item', model.formerItemIds);
    this.elements = new IdIndex(model.elementIds, 'element');
  }

  /** The item's tries so far, in the order that they were met. */
  triesOf(item: number): readonly Try[] {
    return this.byItem.get(item) ?? [];
  }

  /** Rounds count from 1. */
  add(item: number, round: number, place: string): Try {
    const tries = this.byItem.get(item) ?? [];
    const allowed = recordable(this.model, item);
    if (tries.length >= allowed) {
      const last = tries[tries.length - 1];
      const when = allowed === 1 ? 'already,' : `${allowed} times already, last`;
      throw new InputError(
        place,
        `${quote(this.model.itemIds[item])} was tried ${when} in round ${last.round} (${last.place}). ` +
          `If it was tried again, give --attempts ${allowed + 1} or more; if not, remove this one.`,
      );
    }
    const added: Try = { item, round, place, covered: new Set(), unknown: new Set() };
    this.byItem.set(item, tries);
    tries.push(added);
    this.tries.push(added);
    return added;
  }

  cover(tried: Try, id: string, place: string): void {
    const { model, elements } = this;
    const find = (other: string): number | undefined => elements.find(other);
    const own = familyNamed(model.family?.name).reported?.(model, tried.item, id, find);
    if (own === undefined) return this.coverPlainly(tried, id, place);
    if (own.element !== undefined) tried.covered.add(own.element);
    if (own.doubt === undefined) return;
    tried.unknown.add(id);
    this.doubt('unknown', () => `${place}: ${own.doubt}`);
  }

  private coverPlainly(tried: Try, id: string, place: string): void {
    const element = this.elements.find(id) ?? this.rewritten(tried.item, id, place);
    if (element !== undefined) tried.covered.add(element);
    else {
      tried.unknown.add(id);
      this.doubt(
        'unknown',
        () =>
          `${place}: there is no element ${quote(id)}, so it adds no value.${this.elements.suggestion(id)}`,
      );
    }
  }

  rounds(count: number): ModelObservation[][] {
    const { itemIds, elementIds } = this.model;
    const rounds = Array.from({ length: count }, (): ModelObservation[] => []);
    for (const { item, round, place, covered, unknown, cost, stopped } of this.tries) {
      const outcome = [...covered];
      rounds[round - 1].push({
        item,
        outcome,
        ...(cost !== undefined && { cost }),
        ...(stopped !== undefined && { stopped }),
        ...(unknown.size > 0 && { unknownElements: [...unknown] }),
      });
      // A log is only a sample of what can happen.
      const isSampled = this.model.log !== undefined && this.model.log.kind !== 'exhaustive';
      if (isSampled || isPossible(this.model, item, outcome)) continue;
      this.doubt('impossible', () => {
        const what =
          outcome.length > 0 ? `just ${quoteSome(outcome.map((at) => elementIds[at]))}` : 'nothing';
        return `${place}: the model gave ${quote(itemIds[item])} no chance of covering ${what}. It is taken as observed.`;
      });
    }
    return rounds;
  }

  /** The one element of the item that a spreadsheet may have turned into this cell. */
  private rewritten(item: number, cell: string, place: string): number | undefined {
    if (!this.isSheet || !(/^\d+$/.test(cell) || isFragile(cell))) return undefined;
    const { elementIds } = this.model;
    const matches = [...elementChances(this.model, item).keys()].filter((element) =>
      mayBeRewritten(cell, elementIds[element]),
    );
    if (matches.length === 0) return undefined;
    const ids = quoteSome(matches.map((element) => elementIds[element]));
    if (matches.length > 1) {
      throw new InputError(
        place,
        `a spreadsheet may have made ${quote(cell)} of any of ${ids}. Type the right one with a ' before it.`,
      );
    }
    this.doubt(
      'rewritten',
      () =>
        `${place}: ${quote(cell)} was read as ${ids}, which a spreadsheet rewrites. If it is another element, correct it.`,
    );
    return matches[0];
  }

  private doubt(kind: keyof TryLog['doubts'], warning: () => string): void {
    this.remarks.tally(`${kind} ${Math.min(++this.doubts[kind], WORDED)}`, warning);
  }
}
