/** The positions nearest to these, in least squares, that keep their order and are `gap` apart. */
export function spreadApart(positions: readonly number[], gap: number): number[] {
  const order = positions.map((_, at) => at).sort((a, b) => positions[a] - positions[b]);
  // With each rank's share of the gaps taken off, this is isotonic regression by pooling.
  const pools: { sum: number; count: number }[] = [];
  order.forEach((at, rank) => {
    const pool = { sum: positions[at] - rank * gap, count: 1 };
    for (let last = pools.at(-1); last; last = pools.at(-1)) {
      if (last.sum / last.count <= pool.sum / pool.count) break;
      pool.sum += last.sum;
      pool.count += last.count;
      pools.pop();
    }
    pools.push(pool);
  });
  const levels = pools.flatMap(({ sum, count }) => Array<number>(count).fill(sum / count));
  const spread = [...positions];
  order.forEach((at, rank) => (spread[at] = levels[rank] + rank * gap));
  return spread;
}
