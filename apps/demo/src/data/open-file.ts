import { InputError } from '@subcover/types';
import { inWorker } from '../work/in-worker.js';
import { changeFiles, loadFiles, startOver, storeFile } from './file-store.js';
import type { Picked } from './picked.js';
import { isProjectFile, readProjectFile } from './project-file.js';
import { changeProject, mayDropProject, mayDropResults, project } from './project.js';

/**
 * Takes a file as what it is: a saved project, the results of a round, or an instance. An instance
 * of the same name as the open one is a mended copy, so the settings and results stay.
 */
export async function openPicked(picked: Picked): Promise<void> {
  if (picked instanceof File && (await isProjectFile(picked).catch(() => false))) {
    const open = await readProjectFile(picked);
    if (mayDropProject('Opening this project')) await open();
  } else if (picked instanceof File && (await inWorker((tasks) => tasks.holdsResults(picked)))) {
    await loadResults(picked);
  } else if (picked.name === project.value.files.instance?.name) {
    const instance = await storeFile(picked);
    changeFiles({ files: { ...project.value.files, instance } });
  } else if (mayDropProject('Opening another file')) startOver(await storeFile(picked));
}

export async function loadResults(file: File): Promise<void> {
  const { files: stored, reading } = project.value;
  if (!stored.instance) {
    throw new InputError(
      file.name,
      'this holds the results of rounds. First open the file that they were planned from, and then this one.',
    );
  }
  const files = await loadFiles(stored);
  const { rounds, warnings } = await inWorker((tasks) => tasks.readResults(files, reading, file));
  if (rounds.length === 0)
    throw new InputError(file.name, 'it records nothing as tried. Fill it in, and load it again.');
  if (warnings.length > 0 && !confirm(`${warnings.join('\n\n')}\n\nLoad it all the same?`)) return;
  if (mayDropResults('Loading these observations')) changeProject({ rounds, draft: [] });
}
