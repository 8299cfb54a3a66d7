import type { VNode } from 'preact';
import { Problem, Warnings } from '../ui/notices.js';
import type { Task } from '../work/use-task.js';
import type { Catalogue } from './catalogue.js';
import { Contents } from './contents.js';
import { TEST_LOG } from './options/descriptions.js';
import { ReadingControls } from './options/reading-controls.js';
import { SideFile } from './options/side-file.js';
import { project } from './project.js';
import { Step } from './step.js';
import type { Reading } from './reading-tasks.js';

interface Props {
  readonly task: Task<Reading>;
  readonly catalogue?: Catalogue;
}

export function ReadingStep({ task, catalogue }: Props): VNode {
  const { understood, problem } = task.value ?? {};
  return (
    <Step
      title="How it was read"
      hint="Check this against what you meant, and correct what is wrong."
      task={task}
    >
      <ReadingControls reading={task.value} />
      <Problem message={task.error ?? (task.isStale ? undefined : problem)} />
      {/* The browser may have lost this file, whose own place is in a step that is now gone. */}
      {task.error && project.value.files.testOn && <SideFile option={TEST_LOG} />}
      {understood && catalogue && (
        <>
          <Warnings messages={understood.warnings} />
          <Contents understood={understood} catalogue={catalogue} />
        </>
      )}
    </Step>
  );
}
