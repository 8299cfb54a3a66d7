import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { FileButton } from '../ui/file-button.js';
import { Problem } from '../ui/notices.js';
import { changeFiles, startOver, storeFile } from './file-store.js';
import { Id } from './id.js';
import { mayDropResults, project } from './project.js';
import flakyTests from './samples/flaky-tests.csv?raw';
import sensors from './samples/sensors.json?raw';
import { Step } from './step.js';
import { useAction } from './use-action.js';

const SAMPLES = { 'sensors.json': sensors, 'flaky-tests.csv': flakyTests };

export function FileStep(): VNode {
  const { instance } = project.value.files;
  const { problem, attempt } = useAction();
  const open = (file: File): void => attempt(() => openFile(file));
  const isDragging = useDrop(open);

  return (
    <Step title="Your file" hint="CSV, XLSX, JSON, or another format that the command line reads.">
      {instance ? (
        <div class={isDragging ? 'chosen dragging' : 'chosen'}>
          <b>
            <Id id={instance.name} />
          </b>
          <div class="buttons">
            <FileButton label="Choose another" onFile={open} />
            <button onClick={() => mayDropResults('Closing the file') && startOver()}>Close</button>
          </div>
        </div>
      ) : (
        <div class="welcome">
          <div class={isDragging ? 'drop dragging' : 'drop'}>
            <b>Drop a file here</b>
            <FileButton label="Choose a file" isPrimary onFile={open} />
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
    </Step>
  );
}

/** A file of the same name is taken as a mended copy, so the settings and results stay. */
async function openFile(file: File): Promise<void> {
  const { files } = project.value;
  if (file.name === files.instance?.name)
    changeFiles({ files: { ...files, instance: await storeFile(file) } });
  else if (mayDropResults('Opening another file')) startOver(await storeFile(file));
}

/** Takes a file dropped anywhere, which the browser would otherwise open in place of the page. */
function useDrop(onFile: (file: File) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const listen = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover');
      const [file] = event.dataTransfer.files;
      if (event.type === 'drop' && file) onFile(file);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, listen, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isDragging;
}
