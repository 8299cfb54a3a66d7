import { parseArgs } from 'node:util';
import { readingOptions, type Reader } from '@subcover/io';
import { InputError } from '@subcover/types';
import { flagOf } from '@subcover/types/internal';
import type { Command } from 'commander';
import { describedOption } from '../flags/described.js';
import { importModule } from './import-module.js';

/** The default exports of some modules, each a reader or a list of them. */
export async function importReaders(paths: readonly string[] = []): Promise<Reader[]> {
  const readers: Reader[] = [];
  for (const path of paths) {
    const module = await importModule(
      path,
      (url) => import(url) as Promise<{ default?: Partial<Reader> | Partial<Reader>[] }>,
    );
    for (const reader of [module.default].flat()) {
      if (
        typeof reader?.name !== 'string' ||
        typeof reader.detect !== 'function' ||
        typeof reader.read !== 'function'
      )
        throw new InputError(
          path,
          'its default export is no reader. Export { name, detect, read }.',
        );
      readers.push(blaming(path, reader as Reader));
    }
  }
  return readers;
}

/** Gives each command that reads a file the flags of the readers that the arguments name. */
export async function addReaderFlags(program: Command, args: readonly string[]): Promise<void> {
  const options = { reader: { type: 'string', multiple: true } } as const;
  const { reader = [] } = parseArgs({ args: [...args], options, strict: false }).values;
  const readers = await importReaders(
    reader.filter((path): path is string => typeof path === 'string' && /^[^-]/.test(path)),
  );
  for (const command of program.commands) {
    const flags = command.options.map(({ long }) => long);
    if (!flags.includes('--reader')) continue;
    for (const each of readingOptions({ readers }))
      if (!flags.includes(flagOf(each.name))) command.addOption(describedOption(each));
  }
}

/** Whatever a user's reader throws is its author's to mend, and no bug of ours. */
function blaming(path: string, reader: Reader): Reader {
  const guarded = <Step extends 'detect' | 'read'>(step: Step): PropertyDescriptor => ({
    async value(...given: Parameters<Reader[Step]>) {
      try {
        return await reader[step](given[0], given[1]);
      } catch (cause) {
        if (cause instanceof InputError) throw cause;
        throw new InputError(given[0].name, `the ${step} of ${path} failed (${String(cause)}).`, {
          cause,
        });
      }
    },
  });
  return Object.create(reader, { detect: guarded('detect'), read: guarded('read') }) as Reader;
}
