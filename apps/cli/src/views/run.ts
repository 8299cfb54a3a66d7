import type { Step } from '@subcover/core';
import { counted, exact } from '@subcover/types/internal';

export interface RoundPlace {
  readonly round: number;
  readonly rounds: number | null;
  /** The tries that an earlier call made in this round. */
  readonly done: number;
}

export function roundStart({ items, stopAt }: Step, { round, rounds, done }: RoundPlace): string {
  const which = rounds === null ? `Step ${round}` : `Round ${round} of ${rounds}`;
  const listed = counted(items.length, 'item');
  const what =
    stopAt === null || items.length === 1
      ? listed
      : `up to ${listed}, until the value is ${exact(stopAt)}`;
  return `${which}: ${what}.${done > 0 ? ` Going on after ${exact(done)} of them.` : ''}`;
}

export interface TryEnd {
  readonly id: string;
  readonly mishap?: string;
  readonly before: number;
  readonly value: number;
  readonly spent: number;
}

export function tryEnd({ id, mishap, before, value, spent }: TryEnd): string {
  const added = `added ${value > before ? exact(value - before) : 'nothing'}${mishap ? ` (${mishap})` : ''}`;
  return `  ${id} ${added}. The value is ${exact(value)}, for ${exact(spent)} spent.`;
}
