/** With fewer measurements than this, an item that always worked may still fail one time in four. */
const FEW = 10;

/** Whether an item was measured too seldom to stand in for the runs of a log that lack it. */
export function isThin(measured: number, runs: number): boolean {
  return measured < Math.min(FEW, runs / 2);
}
