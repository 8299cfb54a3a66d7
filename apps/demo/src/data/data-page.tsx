import type { VNode } from 'preact';
import { Controls, Warnings } from '../ui/notices.js';
import { catalogueOf, type Catalogue } from './catalogue.js';
import { CompareStep } from './compare-step.js';
import { unsureCount } from './contents.js';
import { FileStep } from './file-step.js';
import { HistoryStep } from './history-step.js';
import { ALL_OPTIONS, READING } from './options/descriptions.js';
import { isPlainCover, project, unsaved } from './project.js';
import { ReadingStep } from './reading-step.js';
import { RoundStep } from './round-step.js';
import type { Reading } from './reading-tasks.js';
import { useProjectTask } from './use-project-task.js';

const UNSAVED =
  'This browser would not save your work, so a reload will lose it. Save the project before you leave.';

export function DataPage(): VNode {
  const { instance } = project.value.files;
  return (
    <Controls.Provider value={ALL_OPTIONS}>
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
    </Controls.Provider>
  );
}

function LaterSteps({ name }: { readonly name: string }): VNode {
  const { files, reading } = project.value;
  const read = [files.instance, READING.map((option) => files[option.name]), reading];
  const task = useProjectTask<Reading & { catalogue?: Catalogue }>(
    read,
    async (tasks, settings, listen) => {
      const result = await tasks.readFiles(settings, listen);
      return {
        ...result,
        catalogue: result.understood && (await catalogueOf(result.understood.model)),
      };
    },
  );
  const { understood, catalogue } = (!task.isStale && task.value) || {};
  const model = understood?.model;
  const isCover = isPlainCover(understood !== undefined && unsureCount(understood) === 0);
  const hasBudget = project.value.planning.budget !== undefined;
  return (
    <>
      <ReadingStep task={task} catalogue={catalogue} />
      {catalogue && <RoundStep catalogue={catalogue} isCover={isCover} />}
      {!isCover && <HistoryStep catalogue={catalogue} />}
      {model && (!isCover || hasBudget) && (
        <CompareStep model={model} name={name} isCover={isCover} />
      )}
    </>
  );
}
