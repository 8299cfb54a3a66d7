import { InputError } from '@subcover/types';
import { createStore, del, get, set, type UseStore } from 'idb-keyval';
import type { Picked } from './picked.js';
import type { Files } from './picked.js';
import {
  changeProject,
  EMPTY_PROJECT,
  project,
  unsaved,
  type Project,
  type StoredFile,
} from './project.js';
import type { Settings } from './sources.js';

/** A file is stored as its bytes, and a folder as a list. */
type Contents = ArrayBuffer | { readonly name: string; readonly bytes: ArrayBuffer }[];

/** Keeps the page working in a browser that stores nothing. */
const inMemory = new Map<string, Picked>();
let database: UseStore | undefined;
const store = (): UseStore => (database ??= createStore('subcover', 'files'));

/** Takes a copy, so that a later change on disk does no harm. */
export async function storeFile(file: Picked): Promise<StoredFile> {
  const key = crypto.getRandomValues(new Uint32Array(2)).join('-');
  const contents = await contentsOf(file).catch(() => {
    throw new InputError(
      file.name,
      'it cannot be read. Check that it is still there, and choose it again.',
    );
  });
  inMemory.set(key, pickedOf(file.name, contents));
  try {
    await set(key, contents, store());
  } catch {
    unsaved.value = { ...unsaved.value, files: true };
  }
  return { name: file.name, key };
}

export async function loadSettings(): Promise<Settings> {
  const { files: stored, reading, planning } = project.value;
  const loading = Object.entries(stored).map(async ([role, file]) => [
    role,
    file && (await loadFile(file)),
  ]);
  return { files: Object.fromEntries(await Promise.all(loading)) as Files, reading, planning };
}

/** Changes the project's files, and deletes those that it no longer has. */
export function changeFiles(changes: Partial<Project> & Pick<Project, 'files'>): void {
  const kept = Object.values(changes.files).map((file) => file?.key);
  const dropped = Object.values(project.value.files).filter(
    (file) => file && !kept.includes(file.key),
  );
  changeProject(changes);
  for (const file of dropped) if (file) void deleteFile(file.key);
}

export function startOver(instance?: StoredFile): void {
  changeFiles({ ...EMPTY_PROJECT, files: { instance } });
}

/** False if the browser has lost the stored one, as nothing is then replaced. */
export async function differsFrom(stored: StoredFile, picked: Picked): Promise<boolean> {
  const held = await loadFile(stored).catch(() => undefined);
  if (held === undefined) return false;
  const [one, other] = [held, picked].map((each) =>
    'files' in each ? each.files.toSorted((a, b) => a.name.localeCompare(b.name)) : [each],
  );
  if (one.length !== other.length) return true;
  for (const [at, file] of one.entries()) if (!(await areSame(file, other[at]))) return true;
  return false;
}

async function areSame(one: File, other: File): Promise<boolean> {
  if (one.name !== other.name || one.size !== other.size) return false;
  const [bytes, others] = await Promise.all(
    [one, other].map(async (file) => new Uint8Array(await file.arrayBuffer())),
  );
  return bytes.every((byte, at) => byte === others[at]);
}

async function loadFile({ name, key }: StoredFile): Promise<Picked> {
  const held = inMemory.get(key);
  if (held) return held;
  const contents = await get<Contents>(key, store());
  if (contents === undefined)
    throw new InputError(
      name,
      'this browser no longer has it. Choose it again: your results are kept.',
    );
  const picked = pickedOf(name, contents);
  inMemory.set(key, picked);
  return picked;
}

async function contentsOf(picked: Picked): Promise<Contents> {
  if (!('files' in picked)) return picked.arrayBuffer();
  const contents = [];
  for (const file of picked.files)
    contents.push({ name: file.name, bytes: await file.arrayBuffer() });
  return contents;
}

function pickedOf(name: string, contents: Contents): Picked {
  if (!Array.isArray(contents)) return new File([contents], name);
  return { name, files: contents.map((file) => new File([file.bytes], file.name)) };
}

async function deleteFile(key: string): Promise<void> {
  inMemory.delete(key);
  try {
    await del(key, store());
  } catch {
    // It was never stored.
  }
}
