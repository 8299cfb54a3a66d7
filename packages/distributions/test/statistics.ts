/** How many standard deviations Pearson's statistic lies from its mean (Wilson and Hilferty). */
function chiSquareScore(counts: ArrayLike<number>): number {
  const list = Array.from(counts);
  const expected = list.reduce((sum, count) => sum + count, 0) / list.length;
  const statistic = list.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0);
  const freedom = list.length - 1;
  const variance = 2 / (9 * freedom);
  return (Math.cbrt(statistic / freedom) - 1 + variance) / Math.sqrt(variance);
}

/** The score of `count` tuples of draws, against being uniform on a grid of `side` cells a side. */
export function gridScore(count: number, side: number, tuple: (at: number) => number[]): number {
  let cells: Int32Array | undefined;
  for (let at = 0; at < count; at++) {
    const draws = tuple(at);
    cells ??= new Int32Array(side ** draws.length);
    cells[draws.reduce((cell, draw) => cell * side + Math.floor(draw * side), 0)]++;
  }
  return Math.abs(chiSquareScore(cells!));
}

/** The Kolmogorov–Smirnov statistic, which passes 2.2 about once in 10,000 uniform samples. */
export function kolmogorovScore(draws: Float64Array): number {
  const gap = draws
    .toSorted()
    .reduce((most, draw, at) => Math.max(most, Math.abs(draw - (at + 0.5) / draws.length)), 0);
  return gap * Math.sqrt(draws.length);
}

/** How many standard deviations the repeats among 32-bit draws lie from the number expected. */
export function repeatsScore(draws: Float64Array): number {
  const words = Uint32Array.from(draws, (draw) => draw * 2 ** 32).sort();
  const repeats = words.reduce((sum, word, at) => sum + (word === words[at - 1] ? 1 : 0), 0);
  const expected = draws.length ** 2 / 2 ** 33;
  return Math.abs(repeats - expected) / Math.sqrt(expected);
}
