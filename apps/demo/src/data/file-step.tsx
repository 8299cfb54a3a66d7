import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { download } from '../ui/download.js';
import { FileButton, FolderButton } from '../ui/file-button.js';
import { Icon } from '../ui/icon.js';
import { Problem } from '../ui/notices.js';
import { TryAgain } from '../ui/task-status.js';
import { startOver } from './file-store.js';
import { Id } from './id.js';
import { openPicked } from './open-file.js';
import { chosenFolder, dropped, type Picked } from './picked.js';
import { projectText } from './project-file.js';
import { mayDropProject, project } from './project.js';
import flakyTests from './samples/flaky-tests.csv?raw';
import sensors from './samples/sensors.json?raw';
import { Step } from './step.js';
import { useAction } from './use-action.js';

const SAMPLES = { 'sensors.json': sensors, 'flaky-tests.csv': flakyTests };

export function FileStep(): VNode {
  const { instance } = project.value.files;
  const { problem, retry, attempt } = useAction();
  const open = (picked: Picked | Promise<Picked>): void =>
    attempt(async () => openPicked(await picked));
  const isDragging = useDrop((transfer) => open(dropped(transfer)));
  const save = (name: string): void =>
    attempt(async () => download(`${name.replace(/\..*/, '')}-project.json`, await projectText()));
  const folderButton = (
    <FolderButton label="Open a folder" onFiles={(files) => open(chosenFolder(files))} />
  );

  return (
    <Step
      title="Your file"
      hint="CSV, XLSX, JSON, a folder of coverage reports, or all else that the command line reads. Or a project that you saved."
    >
      {instance ? (
        <div class={isDragging ? 'chosen dragging' : 'chosen'}>
          <b>
            <Id id={instance.name} />
          </b>
          <div class="buttons">
            <button onClick={() => save(instance.name)}>
              <Icon name="download" />
              Save the project
            </button>
            <FileButton label="Choose another" onFile={open} />
            {folderButton}
            <button onClick={() => mayDropProject('Closing the file') && startOver()}>Close</button>
          </div>
        </div>
      ) : (
        <div class="welcome">
          <div class={isDragging ? 'drop dragging' : 'drop'}>
            <b>Drop a file here</b>
            <div class="buttons">
              <FileButton label="Choose a file" isPrimary onFile={open} />
              {folderButton}
            </div>
          </div>
          <div>
            <p class="caption">
              A table has a row for each item and element. Probability and cost are optional, and
              the headers can be your own.
            </p>
            <pre>{flakyTests.split('\n', 5).join('\n')}</pre>
            <p class="caption">No file at hand? Try a made-up one.</p>
            <div class="buttons">
              {Object.entries(SAMPLES).map(([name, text]) => (
                <button key={name} onClick={() => open(new File([text], name))}>
                  {name}
                </button>
              ))}
            </div>
          </div>
        </div>
      )}
      <Problem message={problem} />
      <TryAgain retry={retry} />
    </Step>
  );
}

/** Takes a file dropped anywhere, which the browser would otherwise open in place of the page. */
function useDrop(onDrop: (transfer: DataTransfer) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const listen = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover');
      if (event.type === 'drop' && event.dataTransfer.files.length > 0) onDrop(event.dataTransfer);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, listen, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isDragging;
}
