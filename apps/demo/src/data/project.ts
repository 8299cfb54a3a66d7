import { signal } from '@preact/signals';
import { recall, remember } from '../shell/storage.js';
import type { Entry } from './observations.js';

/** The contents are in the file store, under `key`. */
export interface StoredFile {
  readonly name: string;
  readonly key: string;
}

/** What a control holds. A number is kept as it was typed. */
export type Choice = string | boolean | readonly string[];

/** By the option's name. What is left out takes the command line's default. */
export type Choices = Readonly<Record<string, Choice | undefined>>;

/** All that the user has given. Entries hold ids, so they outlive a change in how the file is read. */
export interface Project {
  /** The `instance`, and any other by the name of the option that takes it. */
  readonly files: Readonly<Record<string, StoredFile | undefined>>;
  readonly reading: Choices;
  readonly planning: Choices;
  readonly rounds: readonly (readonly Entry[])[];
  /** The round under way. */
  readonly draft: readonly Entry[];
}

export const EMPTY_PROJECT: Project = {
  files: {},
  reading: {},
  planning: {},
  rounds: [],
  draft: [],
};

export const project = signal(savedProject());

/** What the browser would not store. */
export const unsaved = signal({ project: false, files: false });

export function changeProject(changes: Partial<Project>): void {
  project.value = { ...project.value, ...changes };
  if (project.value.rounds.length + project.value.draft.length > 0) askToPersist();
  const isKept = remember('project', JSON.stringify(project.value));
  unsaved.value = { ...unsaved.value, project: !isKept };
}

/** Sure items need no rounds, unless some results have been entered all the same. */
export function isPlainCover(isSure: boolean): boolean {
  return isSure && project.value.rounds.length + project.value.draft.length === 0;
}

/** Without this, a second tab would write its older copy over the first one's results. */
export function followOtherTabs(): void {
  addEventListener('storage', () => {
    if (!unsaved.value.project) project.value = savedProject();
  });
}

/** Asks first if results or settings would be lost. */
export function mayDropProject(action: string): boolean {
  const { files, reading, planning, rounds, draft } = project.value;
  const settings = Object.values({ ...files, instance: undefined, ...reading, ...planning });
  const lost = [
    settings.some((each) => each !== undefined) && 'your settings',
    rounds.length + draft.length > 0 && 'the results that you have entered',
  ].filter(Boolean);
  return lost.length === 0 || confirm(`${action} clears ${lost.join(' and ')}. Go on?`);
}

let hasAsked = false;

/** A browser may clear a site's storage when space is short. Some ask the user, so this waits for results. */
function askToPersist(): void {
  if (hasAsked) return;
  hasAsked = true;
  navigator.storage?.persist?.().catch(() => undefined);
}

function savedProject(): Project {
  try {
    return { ...EMPTY_PROJECT, ...(JSON.parse(recall('project') ?? '{}') as Partial<Project>) };
  } catch {
    return EMPTY_PROJECT;
  }
}
