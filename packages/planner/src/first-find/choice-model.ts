// McFadden's conditional logit: of a run's items, each is the one to find something with a chance in
// proportion to exp(w · traits). How bad the whole run was drops out, as it does from an order.

/** Newton's method has nearly always converged by then. */
const MOST_STEPS = 12;

/** A step this small changes no order that matters. */
const SETTLED = 0.01;

/** A run's items, and the places of those that found something. They share one vote, so a run with few decides most. */
export interface Choice {
  /** By trait, and then by place. */
  readonly traits: readonly Float64Array[];
  readonly chosen: readonly number[];
}

/**
 * The likeliest weights of the first traits, under a unit normal prior about `start`. The gain in
 * log-likelihood over `start` is scaled by how the runs really scatter, as a run with many finds is surer than one vote.
 */
export function fitChoices(
  choices: readonly Choice[],
  start: readonly number[],
): { weights: number[]; gain: number } {
  let weights = [...start];
  let now = slopesAt(choices, weights, start);
  const atStart = now.value;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const step = solved(now.curvature, now.slope);
    const size = Math.max(...step.map(Math.abs));
    if (size < SETTLED) break;
    // Far from the top, a whole step overshoots.
    weights = weights.map((weight, trait) => weight + step[trait] / Math.max(1, size));
    now = slopesAt(choices, weights, start);
  }
  return { weights, gain: (now.value - atStart) / now.dispersion };
}

/** The log of the posterior, with its first derivatives and minus its second. */
function slopesAt(
  choices: readonly Choice[],
  weights: readonly number[],
  prior: readonly number[],
): { value: number; slope: number[]; curvature: number[][]; dispersion: number } {
  const slope = weights.map((weight, trait) => prior[trait] - weight);
  const curvature = weights.map((_, row) => weights.map((_, column) => Number(row === column)));
  let value = -slope.reduce((sum, each) => sum + each ** 2, 0) / 2;
  // The prior counts as one run, with the scatter that the model expects.
  const scatter = weights.map(() => 1);
  for (const { traits, chosen } of choices) {
    const odds = new Float64Array(traits[0].length);
    let total = 0;
    for (let at = 0; at < odds.length; at++) {
      let score = 0;
      for (let trait = 0; trait < weights.length; trait++)
        score += weights[trait] * traits[trait][at];
      total += odds[at] = Math.exp(score);
    }
    for (const at of chosen) value += Math.log(odds[at] / total) / chosen.length;
    const means = weights.map((_, trait) => weightedSum(odds, traits[trait]) / total);
    means.forEach((mean, row) => {
      const pull = chosen.reduce((sum, at) => sum + traits[row][at], 0) / chosen.length - mean;
      slope[row] += pull;
      scatter[row] += pull ** 2;
      means.forEach((other, column) => {
        curvature[row][column] +=
          weightedSum(odds, traits[row], traits[column]) / total - mean * other;
      });
    });
  }
  const dispersion =
    scatter.reduce((sum, each, at) => sum + each / curvature[at][at], 0) / weights.length;
  return { value, slope, curvature, dispersion };
}

function weightedSum(weights: Float64Array, first: Float64Array, second?: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < weights.length; at++)
    sum += weights[at] * first[at] * (second ? second[at] : 1);
  return sum;
}

/** Gauss-Jordan elimination. The matrix is positive definite, so it needs no pivoting. */
function solved(matrix: readonly (readonly number[])[], right: readonly number[]): number[] {
  let rows = matrix.map((row, at) => [...row, right[at]]);
  for (const pivot of rows.keys()) {
    const unit = rows[pivot].map((each) => each / rows[pivot][pivot]);
    rows = rows.map((row, at) =>
      at === pivot ? unit : row.map((each, column) => each - row[pivot] * unit[column]),
    );
  }
  return rows.map((row) => row[rows.length]);
}
