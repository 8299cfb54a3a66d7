import { isHidden } from '@subcover/io/internal';
import { InputError } from '@subcover/types';

/** Coverage reports, each named by its path inside the folder. */
export interface Folder {
  readonly name: string;
  readonly files: readonly File[];
}

export type Picked = File | Folder;

/** What the browser's folder chooser gave, without hidden files, as on the command line. */
export function chosenFolder(files: readonly File[]): Folder {
  const [name] = files[0].webkitRelativePath.split('/');
  const inside = files.map(
    (file) => new File([file], file.webkitRelativePath.slice(name.length + 1)),
  );
  return { name, files: inside.filter((file) => !isHidden(file.name)) };
}

/** A file, a folder, or several of them as one folder. Call it while the drop is being handled. */
export async function dropped(transfer: DataTransfer): Promise<Picked> {
  const files = [...transfer.files];
  const entries = [...transfer.items]
    .filter(({ kind }) => kind === 'file')
    .map((item) => item.webkitGetAsEntry());
  const [first] = entries;
  if (files.length === 1 && !first?.isDirectory) return files[0];
  try {
    if (first && entries.length === 1)
      return { name: first.name, files: await filesUnder(first, '') };
    const all = entries.map(async (entry, at) =>
      entry?.isDirectory ? filesUnder(entry, `${entry.name}/`) : [files[at]],
    );
    return { name: 'reports', files: (await Promise.all(all)).flat() };
  } catch (cause) {
    throw new InputError(
      files[0]?.name ?? 'the folder',
      'it cannot be read. Open it with the button instead.',
      { cause },
    );
  }
}

async function filesUnder(folder: FileSystemEntry, prefix: string): Promise<File[]> {
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  const files: File[][] = [];
  // Entries come a hundred or so at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((done, fail) =>
      reader.readEntries(done, fail),
    );
    if (entries.length === 0) return files.flat();
    for (const entry of entries.filter(({ name }) => !isHidden(name))) {
      if (entry.isDirectory) files.push(await filesUnder(entry, `${prefix}${entry.name}/`));
      else {
        const file = await new Promise<File>((done, fail) =>
          (entry as FileSystemFileEntry).file(done, fail),
        );
        files.push([new File([file], prefix + entry.name)]);
      }
    }
  }
}

export type Files = Readonly<Record<string, Picked | undefined>>;
