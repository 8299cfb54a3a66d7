import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { InputError } from '@subcover/types';

/** Whatever a user's module throws is its author's to mend, and no bug of ours. */
export async function importModule<Loaded>(
  file: string,
  load: (url: string) => Promise<Loaded>,
): Promise<Loaded> {
  if (!existsSync(file))
    throw new InputError(file, "there is no such file. Give the module's path.");
  try {
    return await load(pathToFileURL(file).href);
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    const { stack = '', code } = Object(cause) as NodeJS.ErrnoException;
    const place = /file:[^\s)]+:\d+/.exec(stack)?.[0] ?? file;
    const fix = code === 'ERR_UNKNOWN_FILE_EXTENSION' ? ' Give JavaScript: compile it first.' : '';
    throw new InputError(place, `the module did not load (${String(cause)}).${fix}`, { cause });
  }
}
