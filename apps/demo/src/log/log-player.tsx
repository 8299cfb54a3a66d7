import type { VNode } from 'preact';
import { MapKey, MapPicture } from '../example/map-picture.js';
import { sensorNaming } from '../example/sensor-player.js';
import type { Frame } from '../playback/frames.js';
import { Player } from '../playback/player.js';
import type { Luck } from '../playback/transport.js';
import { NextLists } from './next-lists.js';
import { logStory } from './story.js';
import type { LogRun } from './tasks.js';
import { WeightsPicture } from './weights-picture.js';

export function LogPlayer({ run, luck }: { readonly run: LogRun; readonly luck: Luck }): VNode {
  return (
    <Player
      recording={run.recording}
      naming={sensorNaming(run.map)}
      luck={luck}
      story={(frame) => logStory(frame, run)}
      picture={(frame) => <Learning run={run} frame={frame} />}
    />
  );
}

function Learning({ run, frame }: { readonly run: LogRun; readonly frame: Frame }): VNode {
  // A plan learns nothing while a round is under way.
  const seen = frame.endsRound ? frame.number : frame.number - 1;
  return (
    <div class="picture learning">
      <WeightsPicture run={run} seen={seen} />
      <NextLists run={run} number={Math.min(seen + 1, run.recording.rounds.length)} />
      <figure>
        <MapPicture map={run.map} frame={frame} isNamed />
        <MapKey />
      </figure>
    </div>
  );
}
