import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLONE = fileURLToPath(new URL('../../..', import.meta.url));

/** Makes the command write the resources that it used to a fourth stream as it ends. */
const REPORT_USAGE = `
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

export interface Timing {
  readonly seconds: number;
  /** Of all threads together. */
  readonly cpuSeconds: number;
  readonly megabytes: number;
  readonly output: string;
}

/** Runs the built command in a new process, so that its start and its reading are timed too. */
export function timeCommand(...args: string[]): Timing {
  return timeCommandOf(CLONE, args);
}

export function timeCommandOf(clone: string, args: readonly string[]): Timing {
  const command = join(clone, 'apps/cli/dist/bin.js');
  const hook = `--import=data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, [hook, command, ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`subcover ${args.join(' ')} failed:\n${output[2]}`);
  const usage = JSON.parse(String(output[3])) as NodeJS.ResourceUsage;
  const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { seconds, cpuSeconds, megabytes: usage.maxRSS / 1024, output: output[1] ?? '' };
}
