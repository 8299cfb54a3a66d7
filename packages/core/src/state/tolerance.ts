/** Nobody means a goal more finely than this share of it. */
const FINEST = 1e-9;

/** Where a family does not tell how many terms a value sums. */
const USUAL_TERMS = 1000;

/**
 * How close below a goal a value has reached it. That is less than any real gain, unless gains are
 * so small that they drown in the rounding of a sum, whose result depends on the order of its terms.
 */
export function toleranceOf(
  target: number,
  smallestGain: number,
  weightsOf: () => Float64Array | undefined,
): number {
  if (FINEST * target <= smallestGain / 2) return FINEST * target;
  const weights = weightsOf();
  const isWhole =
    Number.isSafeInteger(Math.ceil(target)) && (weights ?? [smallestGain]).every(Number.isInteger);
  const rounding = isWhole ? 0 : (weights?.length ?? USUAL_TERMS) * Number.EPSILON * target;
  return Math.max(smallestGain / 2, rounding);
}
