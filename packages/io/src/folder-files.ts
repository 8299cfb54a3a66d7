import { InputError } from '@subcover/types';
import type { TextOptions } from './reading.js';
import { Remarks } from './remarks.js';
import type { FileSource, FolderSource } from './source.js';
import { openFile, type OpenFile } from './text/open.js';

export interface FolderFile {
  /** Inside the folder, with `/` between parts. */
  readonly path: string;
  readonly source: FileSource;
  /** Opens it under its full name. What is said of it goes to `remarks`. */
  open(remarks: Remarks): Promise<OpenFile>;
}

const inNaturalOrder = new Intl.Collator('en', { numeric: true }).compare;

/** The folder's files, with `run2` before `run10`. */
export function filesOf(folder: FolderSource, options: TextOptions): FolderFile[] {
  return folder.files
    .toSorted((a, b) => inNaturalOrder(a.name, b.name))
    .map((given) => {
      const name = `${folder.name.replace(/[\\/]$/, '')}/${given.name}`;
      const source =
        'bytes' in given
          ? { name, bytes: given.bytes }
          : { name, size: given.size, chunks: () => given.chunks() };
      return {
        path: given.name.replaceAll('\\', '/'),
        source,
        open: (remarks) => openFile(source, options, remarks),
      };
    });
}

/** What a look at the file tells. One that is no text tells nothing, unless its name promised some. */
export async function glance<Told>(
  file: FolderFile,
  tell: (opened: OpenFile) => Told,
  promising?: RegExp,
): Promise<Told | undefined> {
  try {
    // What is said of a file that turns out to be of no use would only be noise.
    return tell(await file.open(new Remarks()));
  } catch (error) {
    if (!(error instanceof InputError) || promising?.test(file.path)) throw error;
    return undefined;
  }
}
