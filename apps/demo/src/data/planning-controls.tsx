import { DEFAULTS, POLICIES } from '@subcover/engine';
import type { VNode } from 'preact';
import { Segments, Select, TextBox } from '../ui/controls.js';
import { MODE_NAMES, MODES } from '../ui/wording.js';
import { changeProject, project, type PlanningChoices } from './project.js';

export function PlanningControls({ defaultTarget }: { readonly defaultTarget: string }): VNode {
  const { planning } = project.value;
  const { mode = DEFAULTS.mode, policy = DEFAULTS.policy } = planning;
  const change = (changes: PlanningChoices): void =>
    changeProject({ planning: { ...planning, ...changes } });
  const typed = (
    option: 'rounds' | 'target' | 'confidence' | 'seed',
    label: string,
    fallback: string | number,
  ): VNode => (
    <TextBox
      label={label}
      value={planning[option] ?? String(fallback)}
      onChange={(text) => change({ [option]: text || undefined })}
    />
  );
  return (
    <div class="controls">
      {typed('rounds', 'Rounds in all', DEFAULTS.rounds)}
      {typed('target', 'Target', defaultTarget)}
      <Segments
        label="Mode"
        options={MODES}
        nameOf={(each) => MODE_NAMES[each]}
        value={mode}
        onChange={(each) => change({ mode: each, confidence: undefined })}
      />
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
