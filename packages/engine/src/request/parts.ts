import type { Problem } from '@subcover/core';
import { isModel, type Source } from './setup.js';

/** The user's own name for each part of the goal. Undefined if the family tells of no parts. */
export function partNames<Outcome>(
  source: Source<Outcome>,
  { shortcuts: { parts } }: Problem<Outcome>,
): readonly string[] | undefined {
  if (isModel(source) && parts?.nameOf === undefined) return source.elementIds;
  return parts && Array.from({ length: parts.count }, (_, at) => parts.nameOf?.(at) ?? String(at));
}
