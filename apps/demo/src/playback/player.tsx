import type { VNode } from 'preact';
import type { Frame } from './frames.js';
import type { Recording } from './record.js';
import type { Naming } from './round-list.js';
import { RoundPanel } from './round-panel.js';
import { Transport, type Luck } from './transport.js';
import { usePlayback } from './use-playback.js';

interface Props {
  readonly recording: Recording;
  readonly naming: Naming;
  readonly luck: Luck;
  /** What has just happened, in a sentence or two. */
  story(frame: Frame): string;
  /** An element of the class `picture`. */
  picture(frame: Frame): VNode;
}

/** Steps through a recorded run: the buttons, the view's own picture, and each round's list. */
export function Player({ recording, naming, luck, story, picture }: Props): VNode {
  const playback = usePlayback(recording);
  const { frame } = playback;
  return (
    <div class="player">
      <Transport playback={playback} story={story(frame)} luck={luck} />
      {picture(frame)}
      <RoundPanel recording={recording} frame={frame} naming={naming} />
    </div>
  );
}
