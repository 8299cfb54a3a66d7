export interface RoundWork<Result> {
  readonly jobs: number;
  readonly isBatch: boolean;
  /** The ids without a result, in order, or none if the round has stopped. */
  pending(): readonly string[];
  start(id: string): Promise<Result>;
  /** Nothing starts while a result is being kept. */
  keep(result: Result): Promise<void>;
}

/**
 * Tries a round's items, several at a time, until none is pending. After a failure nothing more
 * starts, but what is under way has been paid for, so it is kept before the failure is thrown.
 */
export async function tryRound<Result>(
  work: RoundWork<Result>,
  signal: AbortSignal,
): Promise<void> {
  const underWay: string[] = [];
  const ended: { id: string; result: Promise<Result> }[] = [];
  const failures: unknown[] = [];
  let wake = (): void => {};

  for (;;) {
    for (let next = ended.shift(); next !== undefined; next = ended.shift()) {
      await next.result.then(work.keep).catch((error: unknown) => failures.push(error));
      underWay.splice(underWay.indexOf(next.id), 1);
    }
    const mayStart = failures.length === 0 && !signal.aborted;
    for (const id of mayStart ? startable(work, underWay) : []) {
      underWay.push(id);
      const result = work.start(id);
      void Promise.allSettled([result]).then(() => {
        ended.push({ id, result });
        wake();
      });
    }
    if (underWay.length === 0) break;
    await new Promise<void>((resolve) => (wake = resolve));
  }
  if (failures.length > 0) throw failures[0];
}

/**
 * An id may be listed once for each attempt, and those wait for each other, as they may share files
 * or devices. A sequence never runs further ahead than its jobs.
 */
function startable<Result>(
  { jobs, isBatch, pending }: RoundWork<Result>,
  underWay: readonly string[],
): string[] {
  const ids = new Set(isBatch ? pending() : pending().slice(0, jobs));
  for (const id of underWay) ids.delete(id);
  return [...ids].slice(0, jobs - underWay.length);
}
