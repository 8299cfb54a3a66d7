import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { logHeader, logRows, type LoggedTry, type LogOptions } from '@subcover/io/internal';
import { appendToFile } from '@subcover/io/node';
import { InputError } from '@subcover/types';
import { warn } from '../terminal/status-line.js';

/** Opens a log for one more run, or starts it, and gives the way to add a try. */
export async function openRunLog(
  path: string,
  options: LogOptions,
): Promise<(tried: LoggedTry) => Promise<void>> {
  const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
  if (/\.(jsonl?|xlsx?|ods|gz|arff)$/i.test(path) || !isUtf8(bytes))
    throw new InputError(path, '--append-log writes CSV in UTF-8. Give such a file, or a new one.');
  const text = bytes.toString();
  const opening = text.trim() === '' ? logHeader(options) : /[\r\n]$/.test(text) ? '' : '\n';
  const rows = await logRows(path, text + opening, options, new Date());
  if (!rows.hasCosts)
    warn(
      `${path} has no cost column, so the seconds are not kept. Add one, or give --cost-column.`,
    );
  // Even with nothing to write, this finds a log that cannot be written before a try is paid for.
  await appendToFile(path, opening);
  return (tried) => appendToFile(path, rows.of(tried));
}
