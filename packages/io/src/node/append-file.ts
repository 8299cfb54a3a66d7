import { appendFile } from 'node:fs/promises';
import { fileError } from './file-error.js';

/** Adds text to the end of a file, which it makes if there is none. A failure is an `InputError`. */
export async function appendToFile(path: string, text: string): Promise<void> {
  await appendFile(path, text).catch((error: unknown) => {
    throw fileError(path, error);
  });
}
