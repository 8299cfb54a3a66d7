import { signal } from '@preact/signals';
import { InputError } from '@subcover/types';
import { printable, quote } from '@subcover/types/internal';
import { inWorker } from '../work/in-worker.js';
import { changeFiles, differsFrom, loadSettings, startOver, storeFile } from './file-store.js';
import { lossesOf } from './losses.js';
import type { Picked } from './picked.js';
import { isProjectFile, readProjectFile } from './project-file.js';
import { changeProject, mayDropProject, project, type Project } from './project.js';

/** What there was to say about the results that were loaded last. */
export const lastLoad = signal<{ rounds: Project['rounds']; warnings: readonly string[] }>();

/** Takes a file as what it is: a saved project, the results of a round, or an instance. */
export async function openPicked(picked: Picked): Promise<void> {
  if (picked instanceof File && (await isProjectFile(picked).catch(() => false))) {
    const open = await readProjectFile(picked);
    if (mayDropProject('Opening this project')) await open();
  } else if (picked instanceof File && (await inWorker((tasks) => tasks.holdsResults(picked)))) {
    await loadResults(picked);
  } else await openInstance(picked);
}

/** One of the same name as the open one may be a mended copy, so the settings and results stay. */
async function openInstance(picked: Picked): Promise<void> {
  const open = project.value.files.instance;
  if (open?.name !== picked.name) {
    if (mayDropProject('Opening another file')) startOver(await storeFile(picked));
    return;
  }
  const question = `This ${quote(open.name)} differs from the one that is open. Put it in that one’s place, and keep your settings and results?`;
  if ((await differsFrom(open, picked)) && !confirm(question)) return;
  const instance = await storeFile(picked);
  changeFiles({ files: { ...project.value.files, instance } });
}

export async function loadResults(file: File): Promise<void> {
  if (!project.value.files.instance) {
    throw new InputError(
      file.name,
      'this holds the results of rounds. First open the file that they were planned from, and then this one.',
    );
  }
  const settings = await loadSettings();
  const { rounds, isUnfinished, warnings } = await inWorker((tasks) =>
    tasks.readResults(settings, file),
  );
  if (rounds.length === 0)
    throw new InputError(file.name, 'it records nothing as tried. Fill it in, and load it again.');
  const losses = lossesOf([...project.value.rounds, project.value.draft], rounds);
  const question = `${printable(file.name)} lacks or changes some of what you have entered. You would lose:\n\n${losses.join('\n')}\n\nLoad it all the same?`;
  if (losses.length > 0 && !confirm(question)) return;
  changeProject(
    isUnfinished
      ? { rounds: rounds.slice(0, -1), draft: rounds[rounds.length - 1] }
      : { rounds, draft: [] },
  );
  lastLoad.value = { rounds: project.value.rounds, warnings };
}
