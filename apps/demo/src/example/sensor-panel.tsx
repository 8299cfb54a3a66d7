import type { VNode } from 'preact';
import type { Frame } from '../playback/frames.js';
import type { Recording } from '../playback/record.js';
import { RoundPanel } from '../playback/round-panel.js';
import type { SensorMap } from './tasks.js';

interface Props {
  readonly map: SensorMap;
  readonly recording: Recording;
  readonly frame: Frame;
}

export function SensorPanel({ map, ...moment }: Props): VNode {
  return (
    <RoundPanel
      {...moment}
      valueName="Places watched"
      currency="$"
      idOf={(item) => map.ids[item]}
      costOf={(item) => map.costs[item]}
    />
  );
}
