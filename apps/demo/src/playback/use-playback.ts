import { useEffect, useMemo, useState } from 'preact/hooks';
import { framesOf, type Frame } from './frames.js';
import type { Recording } from './record.js';

/** Time to read what a round's start or end says, in milliseconds. */
const PAUSE = 2200;
const STEP = 650;

export interface Playback {
  readonly frames: readonly Frame[];
  readonly frame: Frame;
  readonly position: number;
  readonly isPlaying: boolean;
  goTo(position: number): void;
  togglePlay(): void;
  /** Has the next recording play from its start, as two runs may look alike where they open. */
  playNext(): void;
}

interface Place {
  readonly frames: readonly Frame[];
  readonly position: number;
  readonly wantsPlay: boolean;
  readonly playsNext?: boolean;
}

/** A new recording opens, paused, where its first round ends: there is most to see there. */
export function usePlayback(recording: Recording): Playback {
  const frames = useMemo(() => framesOf(recording), [recording]);
  const [stored, setState] = useState<Place>();
  const opening = stored?.playsNext
    ? { position: 0, wantsPlay: true }
    : { position: frames.findIndex(({ endsRound }) => endsRound), wantsPlay: false };
  const { position, wantsPlay } = stored?.frames === frames ? stored : opening;
  const frame = frames[position];
  const isPlaying = wantsPlay && !frame.isLast;
  const goTo = (to: number, play: boolean = false): void =>
    setState({ frames, position: Math.max(0, Math.min(frames.length - 1, to)), wantsPlay: play });

  useEffect(() => {
    if (!isPlaying) return undefined;
    const isTurn = recording.allowed !== null && (frame.tried === 0 || frame.endsRound);
    const timer = setTimeout(() => goTo(position + 1, true), isTurn ? PAUSE : STEP);
    return () => clearTimeout(timer);
  }, [frame, isPlaying]);

  return {
    frames,
    frame,
    position,
    isPlaying,
    goTo: (to) => goTo(to),
    togglePlay: () => (isPlaying ? goTo(position) : goTo(frame.isLast ? 0 : position + 1, true)),
    playNext: () => setState({ frames, position, wantsPlay: false, playsNext: true }),
  };
}
