import { proxy, type Remote } from 'comlink';
import { useEffect, useState } from 'preact/hooks';
import { inWorker, LoadError } from './in-worker.js';
import type { Listener, Update } from './updates.js';
import type { Tasks } from './worker.js';

/** Lets a dragged slider come to rest before work starts, in milliseconds. */
const SETTLING_TIME = 80;

interface State<Result> extends Omit<Update<Result>, 'partial'> {
  readonly key: string;
  readonly status: 'running' | 'done' | 'failed' | 'cancelled';
  /** The latest result, which may be partial, or stale. */
  readonly value?: Result;
  /** The key that `value` belongs to. */
  readonly valueKey?: string;
  readonly error?: string;
  /** Whether the same job may get past the error. */
  readonly isPassing?: boolean;
}

export interface Task<Result> extends State<Result> {
  /** Whether `value` answers an earlier question. */
  readonly isStale: boolean;
  cancel(): void;
  resume(): void;
  /** `resume`, where that may get past the error. */
  readonly retry?: () => void;
}

export type Job<Result> = (tasks: Remote<Tasks>, listen: Listener<Result>) => Promise<Result>;

/**
 * Runs the job in a worker, and again whenever `key` changes, which ends the run before.
 * Results are looked up in `known` first, and added to it.
 */
export function useTask<Result>(
  key: string,
  job: Job<Result>,
  known?: Map<string, Result>,
): Task<Result> {
  const startFrom = (before?: State<Result>): State<Result> =>
    known?.has(key)
      ? { key, status: 'done', value: known.get(key), valueKey: key }
      : { key, status: 'running', value: before?.value, valueKey: before?.valueKey };
  const [stored, setState] = useState(() => startFrom());
  const state = stored.key === key ? stored : startFrom(stored);
  if (state !== stored) setState(state);
  const isRunning = state.status === 'running';

  const change = (changes: Partial<State<Result>>): void =>
    setState((now) => (now.key === key && now.status === 'running' ? { ...now, ...changes } : now));

  useEffect(() => {
    if (!isRunning) return undefined;
    const controller = new AbortController();
    const listen: Listener<Result> = ({ partial, ...progress }) =>
      change(partial === undefined ? progress : { ...progress, value: partial, valueKey: key });
    const timer = setTimeout(async () => {
      try {
        const value = await inWorker((tasks) => job(tasks, proxy(listen)), controller.signal);
        known?.set(key, value);
        change({ status: 'done', value, valueKey: key });
      } catch (error) {
        if (controller.signal.aborted) return;
        change({
          status: 'failed',
          error: messageOf(error),
          isPassing: error instanceof LoadError,
        });
      }
    }, SETTLING_TIME);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [key, isRunning]);

  const resume = (): void => setState(startFrom);
  return {
    ...state,
    isStale: state.valueKey !== key,
    cancel: () => change({ status: 'cancelled' }),
    resume,
    retry: state.isPassing ? resume : undefined,
  };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
