/** Weights that sum to 1, and fall from `before` by e^sharpness for each standard deviation of the distances. */
export function weightsByDistance(
  distances: Float64Array,
  sharpness: number,
  before: Float64Array,
): Float64Array {
  let nearest = Infinity;
  let sum = 0;
  let squares = 0;
  for (let run = 0; run < distances.length; run++) {
    const distance = distances[run];
    if (before[run] > 0) nearest = Math.min(nearest, distance);
    sum += distance;
    squares += distance * distance;
  }
  const count = distances.length;
  const spread = Math.sqrt(Math.max(0, squares / count - (sum / count) ** 2));
  const weights = new Float64Array(count);
  let total = 0;
  for (let run = 0; run < count; run++) {
    const further = distances[run] - nearest;
    const isLevel = further <= 0 || sharpness === 0;
    total += weights[run] = before[run] * (isLevel ? 1 : Math.exp((-sharpness * further) / spread));
  }
  for (let run = 0; run < count; run++) weights[run] /= total;
  return weights;
}
