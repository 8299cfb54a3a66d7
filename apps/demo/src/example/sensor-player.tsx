import type { VNode } from 'preact';
import { Player } from '../playback/player.js';
import type { Recording } from '../playback/record.js';
import type { Naming } from '../playback/round-list.js';
import type { Luck } from '../playback/transport.js';
import { MapKey, MapPicture } from './map-picture.js';
import { sensorStory } from './story.js';
import type { SensorMap } from './tasks.js';

interface Props {
  readonly map: SensorMap;
  readonly recording: Recording;
  readonly luck: Luck;
}

export function SensorPlayer({ map, recording, luck }: Props): VNode {
  return (
    <Player
      recording={recording}
      naming={sensorNaming(map)}
      luck={luck}
      story={(frame) => sensorStory(frame, recording, map)}
      picture={(frame) => (
        <figure class="picture">
          <MapPicture map={map} frame={frame} />
          <MapKey />
        </figure>
      )}
    />
  );
}

export function sensorNaming({ ids, costs }: SensorMap): Naming {
  return {
    valueName: 'Places watched',
    currency: '$',
    idOf: (item) => ids[item],
    costOf: (item) => costs[item],
  };
}
