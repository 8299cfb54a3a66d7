import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Labels, Warnings } from '../ui/notices.js';
import { useTask } from '../work/use-task.js';
import { catalogueOf } from './catalogue.js';
import { CompareStep } from './compare-step.js';
import { FileStep } from './file-step.js';
import { loadFiles } from './file-store.js';
import { HistoryStep } from './history-step.js';
import { isPlainCover, project, unsaved } from './project.js';
import { ReadingStep } from './reading-step.js';
import { RoundStep } from './round-step.js';
import type { Reading } from './tasks.js';

const UNSAVED =
  'This browser would not save your work, so a reload will lose it. Save the project before you leave.';

export function DataPage(): VNode {
  const { instance } = project.value.files;
  return (
    <Labels.Provider value={String}>
      <section class="introduction">
        <div>
          <h1>Plan from your own file</h1>
          <p class="lede">
            Give a list of <em>items</em> you could try, and the <em>elements</em> that each may
            cover. Get a round, enter what happened, and get the next. Your file and your results
            stay in this browser. It may clear them, as Safari does after a week away, so save the
            project to keep them.
          </p>
        </div>
      </section>
      <Warnings messages={unsaved.value.project || unsaved.value.files ? [UNSAVED] : []} />
      <div class="steps">
        <FileStep />
        {instance && <LaterSteps key={instance.key} name={instance.name} />}
      </div>
    </Labels.Provider>
  );
}

function LaterSteps({ name }: { readonly name: string }): VNode {
  const { files, reading } = project.value;
  const key = JSON.stringify([{ ...files, testOn: undefined }, reading]);
  const task = useTask<Reading>(key, async (tasks, listen) =>
    tasks.readFiles(await loadFiles(files), reading, listen),
  );
  const model = task.isStale ? undefined : task.value?.understood?.model;
  const catalogue = useMemo(() => model && catalogueOf(model), [model]);
  const isCover = isPlainCover(catalogue?.isSure ?? false);
  const hasBudget = project.value.planning.budget !== undefined;
  return (
    <>
      <ReadingStep task={task} catalogue={catalogue} />
      {catalogue && <RoundStep catalogue={catalogue} />}
      {!isCover && <HistoryStep catalogue={catalogue} />}
      {model && (!isCover || hasBudget) && (
        <CompareStep model={model} name={name} isCover={isCover} />
      )}
    </>
  );
}
