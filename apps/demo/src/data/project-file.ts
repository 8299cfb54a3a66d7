import { InputError } from '@subcover/types';
import { changeFiles, loadSettings, storeFile } from './file-store.js';
import type { Picked } from './picked.js';
import { EMPTY_PROJECT, project, type Project } from './project.js';

const VERSION = 1;
const MARK = /^\s*\{\s*"subcoverProject"\s*:/;

/** A file's bytes in base64, or a folder's files. */
interface Packed {
  readonly name: string;
  readonly data?: string;
  readonly files?: readonly Packed[];
}

/** The whole project as one JSON file, which outlasts the browser's storage. */
export async function projectText(): Promise<string> {
  const { files: loaded } = await loadSettings();
  const files: Record<string, Packed | undefined> = {};
  for (const [role, picked] of Object.entries(loaded)) files[role] = picked && (await pack(picked));
  return `${JSON.stringify({ subcoverProject: VERSION, ...project.value, files }, null, 2)}\n`;
}

export async function isProjectFile(file: File): Promise<boolean> {
  return MARK.test(await file.slice(0, 100).text());
}

/** Checks the whole file, and gives the step that puts it in place of the open project. */
export async function readProjectFile(file: File): Promise<() => Promise<void>> {
  const damaged = (cause?: unknown): InputError =>
    new InputError(file.name, 'this project file is damaged or cut short. Save it again.', {
      cause,
    });
  let saved: Omit<Project, 'files'> & {
    subcoverProject: unknown;
    files: Record<string, Packed>;
  };
  try {
    saved = { ...EMPTY_PROJECT, ...(JSON.parse(await file.text()) as typeof saved) };
  } catch (cause) {
    throw damaged(cause);
  }
  const { subcoverProject, files: packed, ...rest } = saved;
  if (subcoverProject !== VERSION) {
    throw new InputError(file.name, 'it was saved by a later version of this page. Open it there.');
  }
  const { reading, planning, rounds, draft } = rest;
  const isSound =
    [reading, planning].every(areChoices) &&
    Array.isArray(rounds) &&
    [...rounds, draft].every(areEntries);
  if (!isSound || !packed?.instance || !Object.keys(packed).every(isName)) throw damaged();
  try {
    const unpacked = Object.entries(packed).map(([role, file]) => [role, unpack(file)] as const);
    return async () => {
      const stored = unpacked.map(
        async ([role, picked]) => [role, await storeFile(picked)] as const,
      );
      changeFiles({ ...rest, files: Object.fromEntries(await Promise.all(stored)) });
    };
  } catch (cause) {
    throw damaged(cause);
  }
}

/** Names become flags in the command that is shown. */
function isName(key: string): boolean {
  return /^\w+$/.test(key);
}

function areChoices(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(value).every(
    ([key, choice]) =>
      isName(key) && [choice].flat().every((each) => ['string', 'boolean'].includes(typeof each)),
  );
}

function areEntries(value: unknown): boolean {
  const isEntry = (entry?: { item?: unknown; covered?: unknown; cost?: unknown }): boolean =>
    typeof entry?.item === 'string' &&
    ['number', 'undefined'].includes(typeof entry.cost) &&
    Array.isArray(entry.covered) &&
    entry.covered.every((id) => typeof id === 'string');
  return Array.isArray(value) && value.every(isEntry);
}

async function pack(picked: Picked): Promise<Packed> {
  const { name } = picked;
  if ('files' in picked) return { name, files: await Promise.all(picked.files.map(pack)) };
  const address = await new Promise<string>((done, fail) => {
    const reader = new FileReader();
    reader.onload = () => done(reader.result as string);
    reader.onerror = () => fail(reader.error);
    reader.readAsDataURL(picked);
  });
  return { name, data: address.split(',')[1] ?? '' };
}

function unpack({ name, data, files }: Packed): Picked {
  if (typeof name !== 'string') throw new TypeError('a file has no name');
  if (files)
    return { name, files: files.map((each) => unpack({ ...each, files: undefined }) as File) };
  const text = atob(data ?? '!');
  return new File([new Uint8Array(text.length).map((_, at) => text.charCodeAt(at))], name);
}
