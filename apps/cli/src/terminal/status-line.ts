// Standard error: messages, and below them on a terminal, one line that is drawn over and over.

import type { Progress } from '@subcover/engine';
import { printable } from '@subcover/types/internal';

const ERASE_LINE = '\r\u001b[K';
const REDRAW_MILLISECONDS = 100;
const BAR_WIDTH = 20;

const isLive = process.stderr.isTTY && process.env.TERM !== 'dumb';
let shown: { readonly stage: string; readonly at: number } | undefined;

export function showStage(stage: string, detail: string = ''): void {
  const at = performance.now();
  if (!isLive || (shown?.stage === stage && at - shown.at < REDRAW_MILLISECONDS)) return;
  shown = { stage, at };
  const width = (process.stderr.columns || 80) - 1;
  process.stderr.write(ERASE_LINE + `${stage}… ${detail}`.slice(0, width));
}

export function showProgress({ stage, done, total }: Progress): void {
  if (stage === 'finishing') return showStage('Finishing');
  if (stage === 'tuning') return showStage('Tuning', done > 0 ? `step ${done + 1}` : '');
  const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '-');
  showStage('Simulating', `[${bar}] ${done} of ${total} trials`);
}

export function clearStage(): void {
  if (shown !== undefined) process.stderr.write(ERASE_LINE);
  shown = undefined;
}

export function tell(message: string): void {
  clearStage();
  process.stderr.write(`${message}\n`);
}

export function warn(warning: string): void {
  tell(`warning: ${printable(warning)}`);
}
