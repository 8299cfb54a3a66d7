import { once } from 'node:events';
import { printable } from '@subcover/types/internal';
import { clearStage } from './status-line.js';

/** Paragraphs of lines. A blank line separates those that are not empty. */
export type Page = readonly (readonly string[])[];

export function printPage(page: Page): void {
  const paragraphs = page.filter((lines) => lines.length > 0);
  print(paragraphs.map((lines) => lines.map(printable).join('\n')).join('\n\n'));
}

/** JSON leaves some control characters raw. Escaped, they read back the same. */
export function printJson(document: unknown): void {
  print(JSON.stringify(document, null, 2).replace(/[^\n -~]+/gu, printable));
}

/** Writes text of any length, no faster than it is read. */
export async function printPieces(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) {
    if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
  }
}

function print(text: string): void {
  clearStage();
  process.stdout.write(`${text}\n`);
}
