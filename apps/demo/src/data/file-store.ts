import { InputError } from '@subcover/types';
import { createStore, del, get, set, type UseStore } from 'idb-keyval';
import {
  changeProject,
  EMPTY_PROJECT,
  project,
  unsaved,
  type FileRole,
  type Project,
  type StoredFile,
} from './project.js';

export type Files = Partial<Record<FileRole, File>>;

/** Keeps the page working in a browser that stores nothing. */
const inMemory = new Map<string, File>();
let database: UseStore | undefined;
const store = (): UseStore => (database ??= createStore('subcover', 'files'));

/** Takes a copy, so that a later change on disk does no harm. */
export async function storeFile(file: File): Promise<StoredFile> {
  const key = crypto.getRandomValues(new Uint32Array(2)).join('-');
  const bytes = await file.arrayBuffer().catch(() => {
    throw new InputError(file.name, 'it cannot be read. Choose a file, not a folder.');
  });
  inMemory.set(key, new File([bytes], file.name));
  try {
    await set(key, bytes, store());
  } catch {
    unsaved.value = { ...unsaved.value, files: true };
  }
  return { name: file.name, key };
}

export async function loadFiles(stored: Project['files']): Promise<Files> {
  const loading = Object.entries(stored).map(async ([role, file]) => [
    role,
    file && (await loadFile(file)),
  ]);
  return Object.fromEntries(await Promise.all(loading)) as Files;
}

/** Changes the project's files, and deletes those that it no longer has. */
export function changeFiles(changes: Partial<Project> & Pick<Project, 'files'>): void {
  const kept = Object.values(changes.files).map((file) => file?.key);
  const dropped = Object.values(project.value.files).filter(
    (file) => file && !kept.includes(file.key),
  );
  changeProject(changes);
  for (const { key } of dropped) void deleteFile(key);
}

export function startOver(instance?: StoredFile): void {
  changeFiles({ ...EMPTY_PROJECT, files: { instance } });
}

async function loadFile({ name, key }: StoredFile): Promise<File> {
  const held = inMemory.get(key);
  if (held) return held;
  const bytes = await get<ArrayBuffer>(key, store());
  if (bytes) return new File([bytes], name);
  throw new InputError(
    name,
    'this browser no longer has it. Choose it again: your results are kept.',
  );
}

async function deleteFile(key: string): Promise<void> {
  inMemory.delete(key);
  try {
    await del(key, store());
  } catch {
    // It was never stored.
  }
}
