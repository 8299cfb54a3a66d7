import type { CoverageModel } from '@subcover/model';

/** How many tries of an item a file may record. Where costs vary, a try may have been stopped and begun again. */
export function recordable({ attempts, log }: CoverageModel, item: number): number {
  return attempts?.[item] ?? (log?.costs ? Infinity : 1);
}
