import type { VNode } from 'preact';
import { Problem, Warnings } from '../ui/notices.js';
import type { Task } from '../work/use-task.js';
import type { Catalogue } from './catalogue.js';
import { Contents } from './contents.js';
import { ReadingControls } from './reading-controls.js';
import { Step } from './step.js';
import type { Reading } from './tasks.js';

interface Props {
  readonly task: Task<Reading>;
  readonly catalogue?: Catalogue;
}

export function ReadingStep({ task, catalogue }: Props): VNode {
  const { headers = [], understood, problem } = task.value ?? {};
  return (
    <Step
      title="How it was read"
      hint="Check this against what you meant, and correct what is wrong."
      task={task}
    >
      <ReadingControls headers={headers} understood={understood} />
      <Problem message={task.error ?? (task.isStale ? undefined : problem)} />
      {understood && catalogue && (
        <>
          <Warnings messages={understood.warnings} />
          <Contents understood={understood} catalogue={catalogue} />
        </>
      )}
    </Step>
  );
}
