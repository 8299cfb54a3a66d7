import { problemOf } from '@subcover/core';
import type { History, Instance } from '@subcover/types';
import { fallsShort, supplyOf, type Supply } from './supply.js';

/** Indexes of the parts of a goal, which in coverage are its elements. */
export interface ShortElements {
  /** Those that still lack something. */
  readonly missing: number[];
  /** Those of them that no item that is left can add to, or that must be met in full and cannot be. */
  readonly lost: number[];
  /** Those of them that items may cover, but too few surely. */
  readonly flaky: number[];
}

/** How the parts stand after a history. There are none for a family that names none. */
export function shortElements<Outcome>(
  instance: Instance<Outcome>,
  history: History<Outcome>,
): ShortElements {
  const supply = supplyOf(instance, history);
  const { missing, lost } = missingParts(instance, history, supply);
  return { missing, lost, flaky: missing.filter(supply.isFlaky) };
}

/** The same without `flaky`, which may save asking every item for its offers. */
export function missingParts<Outcome>(
  instance: Instance<Outcome>,
  history: History<Outcome>,
  supply?: Supply,
): Omit<ShortElements, 'flaky'> {
  const { parts, view } = problemOf(instance).shortcuts;
  if (parts === undefined) return { missing: [], lost: [] };
  const lacking = parts.lacking(history.seen);
  const missing: number[] = [];
  lacking.forEach((lack, part) => lack > 0 && missing.push(part));
  // An element is covered or it is not. Other parts are met by degrees, so the worst off come first.
  if (view === undefined) missing.sort((a, b) => lacking[b] - lacking[a]);
  const most = parts.ceiling?.(history.seen, history.tried);
  if (most) return { missing, lost: missing.filter((at) => fallsShort(most[at], lacking[at])) };
  const { counts } = supply ?? supplyOf(instance, history);
  return { missing, lost: missing.filter((part) => counts[part] === 0) };
}
