import type { PastTry } from '@subcover/core/internal';

/** Fewer splits than chance would give count only from this many standard errors. A false alarm is small, and costs little. */
const SIGNIFICANT = 1;

/** As if this many more pairs had split, and had been expected to. It draws a short log towards 0. */
const PRIOR_SPLITS = 2;

/** Sums over groups of items, each of which last found something in one run, and is measured in a later one. */
interface Groups {
  count: number;
  /** Of the share of a group that finds something again. */
  shares: number;
  /** Of the chance that, of two in a group, the first does and the second does not. */
  splits: number;
}

/**
 * How surely items that have found something together do so again, or miss, together: from 0, for
 * no more than by chance, to 1. It is the correlation within such groups.
 */
export function togethernessOf(runs: readonly (readonly PastTry[])[]): number {
  // Recent finds recur more, which would pass for togetherness if all ages were pooled.
  const byAge = new Map<number, Groups>();
  const lastFinds: (number | undefined)[] = [];
  runs.forEach((tries, run) => {
    const groups = new Map<number, { size: number; finds: number }>();
    for (const { item, gain } of tries) {
      const last = lastFinds[item];
      if (gain > 0) lastFinds[item] = run;
      if (last === undefined) continue;
      const { size, finds } = groups.get(last) ?? { size: 0, finds: 0 };
      groups.set(last, { size: size + 1, finds: finds + Number(gain > 0) });
    }
    for (const [last, { size, finds }] of groups) {
      if (size < 2) continue;
      const octave = Math.floor(Math.log2(run - last));
      const sums = byAge.get(octave) ?? { count: 0, shares: 0, splits: 0 };
      sums.count++;
      sums.shares += finds / size;
      sums.splits += (finds * (size - finds)) / (size * (size - 1));
      byAge.set(octave, sums);
    }
  });

  let [seen, expected] = [PRIOR_SPLITS, PRIOR_SPLITS];
  for (const { count, shares, splits } of byAge.values()) {
    seen += splits;
    expected += shares * (1 - shares / count);
  }
  // A group adds at most a half, so the sum's variance is at most half of its mean.
  const isClear = expected - seen > SIGNIFICANT * Math.sqrt(seen / 2);
  return isClear ? 1 - seen / expected : 0;
}
