import { DEFAULTS, POLICIES } from '@subcover/engine';
import type { VNode } from 'preact';
import { Segments, Select, TextBox } from '../ui/controls.js';
import { MODE_NAMES, MODES } from '../ui/wording.js';
import { changeProject, project, type PlanningChoices } from './project.js';

interface Props {
  /** The file's own. */
  readonly statedTarget?: number | string;
  /** A cover has no rounds. A setting that was changed stays in view, so that it can be cleared. */
  readonly isCover: boolean;
}

export function PlanningControls({ statedTarget, isCover }: Props): VNode {
  const { planning } = project.value;
  const { mode = DEFAULTS.mode, policy = DEFAULTS.policy } = planning;
  const change = (changes: PlanningChoices): void =>
    changeProject({ planning: { ...planning, ...changes } });
  const typed = (
    option: 'rounds' | 'target' | 'budget' | 'confidence' | 'seed',
    label: string,
    fallback: string | number,
    placeholder?: string,
  ): VNode => (
    <TextBox
      label={label}
      placeholder={placeholder}
      value={planning[option] ?? String(fallback)}
      onChange={(text) => change({ [option]: text || undefined })}
    />
  );
  return (
    <div class="controls">
      {(!isCover || planning.rounds) && typed('rounds', 'Rounds in all', DEFAULTS.rounds)}
      {typed('target', 'Target', statedTarget ?? '', 'the most')}
      {typed('budget', 'Budget', '', 'no limit')}
      {(!isCover || planning.mode) && (
        <Segments
          label="Mode"
          options={MODES}
          nameOf={(each) => MODE_NAMES[each]}
          value={mode}
          onChange={(each) => change({ mode: each, confidence: undefined })}
        />
      )}
      {mode === 'batch' && typed('confidence', 'Confidence', DEFAULTS.confidence)}
      <Select
        label="Policy"
        options={POLICIES}
        value={policy}
        onChange={(each) => change({ policy: each })}
      />
      {typed('seed', 'Seed', DEFAULTS.seed)}
    </div>
  );
}
