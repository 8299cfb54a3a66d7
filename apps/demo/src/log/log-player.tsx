import type { VNode } from 'preact';
import { MapKey, MapPicture } from '../example/map-picture.js';
import { SensorPanel } from '../example/sensor-panel.js';
import { Transport } from '../playback/transport.js';
import { usePlayback } from '../playback/use-playback.js';
import { NextLists } from './next-lists.js';
import { logStory } from './story.js';
import type { LogRun } from './tasks.js';
import { WeightsPicture } from './weights-picture.js';

interface Props {
  readonly run: LogRun;
  onOtherLuck(): void;
}

export function LogPlayer({ run, onOtherLuck }: Props): VNode {
  const { map, recording } = run;
  const playback = usePlayback(recording);
  const { frame } = playback;
  // A plan learns nothing while a round is under way.
  const seen = frame.endsRound ? frame.number : frame.number - 1;
  return (
    <div class="player">
      <Transport playback={playback} story={logStory(frame, run)} onOtherLuck={onOtherLuck} />
      <div class="picture learning">
        <WeightsPicture run={run} seen={seen} />
        <NextLists run={run} number={Math.min(seen + 1, recording.rounds.length)} />
        <figure>
          <MapPicture map={map} frame={frame} isNamed />
          <MapKey />
        </figure>
      </div>
      <SensorPanel map={map} recording={recording} frame={frame} />
    </div>
  );
}
