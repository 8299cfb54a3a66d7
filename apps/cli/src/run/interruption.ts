import { setMaxListeners } from 'node:events';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export class Interruption extends Error {
  constructor(readonly signal: NodeJS.Signals) {
    super(`stopped by ${signal}`);
  }
}

/** Holds off Ctrl-C and its kin while `work` winds down, and then throws an `Interruption`. */
export async function interruptibly(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => controller.abort(new Interruption(signal));
  // Every try under way listens to it.
  setMaxListeners(0, controller.signal);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await work(controller.signal);
    controller.signal.throwIfAborted();
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
