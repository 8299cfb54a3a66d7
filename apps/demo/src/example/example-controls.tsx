import type { VNode } from 'preact';
import { PercentSlider, Segments, Select, TextBox } from '../ui/controls.js';
import { MODE_NAMES, MODES } from '../ui/wording.js';
import { FIELDS, LEAST_PERCENT, POLICIES, ROUNDS, type Settings } from './settings.js';

interface Props {
  readonly settings: Settings;
  onChange(changes: Partial<Settings>): void;
}

export function ExampleControls({ settings, onChange }: Props): VNode {
  const isGreedy = settings.policy === 'greedy';
  return (
    <>
      <Segments
        label="Rounds"
        options={ROUNDS}
        value={settings.rounds}
        disabled={isGreedy}
        onChange={(rounds) => onChange({ rounds })}
      />
      <PercentSlider
        label="Reliability"
        least={LEAST_PERCENT}
        value={settings.reliability}
        onChange={(reliability) => onChange({ reliability })}
      />
      <PercentSlider
        label="Target"
        least={LEAST_PERCENT}
        value={settings.target}
        onChange={(target) => onChange({ target })}
      />
      <Segments
        label="Mode"
        options={MODES}
        nameOf={(mode) => MODE_NAMES[mode]}
        value={settings.mode}
        disabled={isGreedy}
        onChange={(mode) => onChange({ mode })}
      />
      <Select
        label="Policy"
        options={POLICIES}
        value={settings.policy}
        onChange={(policy) => onChange({ policy })}
      />
      <TextBox
        label="Seed"
        value={settings.seed}
        onChange={(seed) => onChange({ seed: seed || FIELDS.seed.fallback })}
      />
    </>
  );
}
