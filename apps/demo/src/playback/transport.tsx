import type { VNode } from 'preact';
import { Icon, type IconName } from '../ui/icon.js';
import type { Playback } from './use-playback.js';

/** Which of the runs that the same plan may have is shown, from 0, and the way to the next. */
export interface Luck {
  readonly number: number;
  next(): void;
}

interface Props {
  readonly playback: Playback;
  /** Says what has just happened. */
  readonly story: string;
  readonly luck: Luck;
}

export function Transport({ playback, story, luck }: Props): VNode {
  const { frames, frame, position, isPlaying, goTo, togglePlay, playNext } = playback;
  const roundEnd = frames.findIndex(({ endsRound }, at) => endsRound && at > position);
  // A button that was truly disabled would drop the keyboard's focus.
  const jump = (label: string, icon: IconName, to: number): VNode => (
    <button
      class="square"
      title={label}
      aria-label={label}
      aria-disabled={to === position || !frames[to]}
      onClick={() => frames[to] && goTo(to)}
    >
      <Icon name={icon} />
    </button>
  );
  const tryOtherLuck = (): void => {
    playNext();
    luck.next();
  };
  return (
    <div class="transport">
      <div class="buttons">
        <button class="primary play" onClick={togglePlay}>
          <Icon name={isPlaying ? 'pause' : 'play'} />
          {isPlaying ? 'Pause' : frame.isLast ? 'Replay' : 'Play'}
        </button>
        {jump('Back to the start', 'toStart', 0)}
        {jump('Step back', 'back', position - 1)}
        {jump('Step forward', 'forward', position + 1)}
        {jump('Finish the round', 'toEnd', roundEnd)}
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`Round ${frame.number}, ${frame.tried} tried`}
          min={0}
          max={frames.length - 1}
          value={position}
          onInput={({ currentTarget }) => goTo(currentTarget.valueAsNumber)}
        />
        <button onClick={tryOtherLuck}>
          <Icon name="again" />
          Try other luck
        </button>
      </div>
      <p class="story" aria-live={isPlaying ? 'off' : 'polite'}>
        <b key={luck.number}>Run {luck.number + 1}</b> {story}
      </p>
    </div>
  );
}
