import type { VNode } from 'preact';
import type { Recording } from '../playback/record.js';
import { Transport } from '../playback/transport.js';
import { usePlayback } from '../playback/use-playback.js';
import { MapKey, MapPicture } from './map-picture.js';
import { SensorPanel } from './sensor-panel.js';
import { sensorStory } from './story.js';
import type { SensorMap } from './tasks.js';

interface Props {
  readonly map: SensorMap;
  readonly recording: Recording;
  onOtherLuck(): void;
}

export function SensorPlayer({ map, recording, onOtherLuck }: Props): VNode {
  const playback = usePlayback(recording);
  const { frame } = playback;
  return (
    <div class="player">
      <Transport
        playback={playback}
        story={sensorStory(frame, recording, map)}
        onOtherLuck={onOtherLuck}
      />
      <figure class="picture">
        <MapPicture map={map} frame={frame} />
        <MapKey />
      </figure>
      <SensorPanel map={map} recording={recording} frame={frame} />
    </div>
  );
}
