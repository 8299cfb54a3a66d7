const MOST_DECIMALS = 4;

/**
 * The largest amount of which every value is a multiple, so that two sums differ by that much or
 * not at all. It is 0 for values with many decimals.
 */
export function grainOf(values: Float64Array): number {
  for (let scale = 1; scale <= 10 ** MOST_DECIMALS; scale *= 10) {
    if (!values.every((value) => Math.round(value * scale) / scale === value)) continue;
    return values.reduce((grain, value) => gcd(Math.round(value * scale), grain), 0) / scale;
  }
  return 0;
}

function gcd(a: number, b: number): number {
  return b > 0 ? gcd(b, a % b) : a;
}
