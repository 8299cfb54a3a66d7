/** Old runs never fade away: together they keep about this share of the weight that recent ones have. */
const KEPT = 1 / 3;

/** The weight that every one of `count` runs keeps whatever its age, where the newest has 1 more. */
export function lastingWeight(count: number, halfLife: number): number {
  return KEPT * Math.min(1, halfLife / Math.LN2 / count);
}

/** How much each run counts, the oldest first. Without a half-life, 1. */
export function weightsByAge(count: number, halfLife: number): Float64Array {
  const weights = new Float64Array(count).fill(1);
  if (halfLife === Infinity) return weights;
  const lasting = lastingWeight(count, halfLife);
  return weights.map((_, run) => lasting + 0.5 ** ((count - 1 - run) / halfLife));
}
