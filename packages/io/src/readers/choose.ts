import { familyNamed } from '@subcover/families';
import { InputError } from '@subcover/types';
import type { OpenFile } from '../text/open.js';
import { READERS } from './list.js';
import type { ReadInstanceOptions, Reader } from './reader.js';

/** The reader that `format` names, else the first that detects the source. The user's own come first. */
export async function chooseReader(
  source: OpenFile,
  options: ReadInstanceOptions,
): Promise<Reader> {
  const { format, readers = [] } = options;
  const able = [...readers, ...READERS].filter((each) => each.readsFolders || !source.folder);
  for (const reader of able) {
    if (format === undefined && reader === READERS[0]) refuseProgram(source);
    const isAsked = format === undefined || reader.holds?.includes(format);
    if (reader.name === format || (isAsked && (await reader.detect(source, options))))
      return reader;
  }
  const usual = format === undefined && !source.folder && familyNamed(options.family).format;
  if (usual) return chooseReader(source, { ...options, format: usual });
  throw new InputError(
    source.name,
    source.folder
      ? `this is a folder, and --format ${format} reads a file. Name the file.`
      : 'the format is not clear from the file. Give --format edges (two nodes a line), sets (a set a ' +
          'line), cost-sets (a cost before each), matrix, table, gmt, orlib or rail.',
  );
}

function refuseProgram({ name, extension }: OpenFile): void {
  if (!/^[cm]?[jt]s$/.test(extension)) return;
  const fix = 'If its default export is an instance, give --format module, which runs it.';
  throw new InputError(name, `this is a program, not data. ${fix}`);
}
