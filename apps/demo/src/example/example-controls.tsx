import type { VNode } from 'preact';
import { PercentSlider, Select, TextBox } from '../ui/controls.js';
import { FIELDS, LEAST_PERCENT, POLICIES, type Settings } from './settings.js';

interface Props {
  readonly settings: Settings;
  onChange(changes: Partial<Settings>): void;
}

export function ExampleControls({ settings, onChange }: Props): VNode {
  return (
    <>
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
