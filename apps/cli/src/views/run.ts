import type { Step } from '@subcover/core';
import type { Status } from '@subcover/types';
import { counted, exact } from '@subcover/types/internal';
import type { Kept } from '../run/trier.js';
import type { Page } from '../terminal/output.js';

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

export function tryEnd({ id, mishap, before, value, spent }: Kept<unknown>): string {
  const added = `added ${value > before ? exact(value - before) : 'nothing'}${mishap ? ` (${mishap})` : ''}`;
  return `  ${id} ${added}. The value is ${exact(value)}, for ${exact(spent)} spent.`;
}

export function verdict({ id, mishap, seconds }: Kept<unknown>): string {
  return `  ${id} ${mishap ? `failed (${mishap})` : 'passed'} in ${seconds.toFixed(2)} s.`;
}

export interface FailureEnd {
  readonly failed: readonly string[];
  readonly tries: number;
  readonly status: Status;
}

export function failurePage({ failed, tries, status }: FailureEnd): Page {
  const commands = counted(tries, 'command');
  if (failed.length > 0)
    return [[`Stopped at a failure, after ${commands}:`, ...failed.map((id) => `  ${id}`)]];
  const more =
    status === 'out-of-rounds' ? ' Some items are left: give more --rounds, or a new state.' : '';
  return [[`No failure in ${commands}.${more}`]];
}
