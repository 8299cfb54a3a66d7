import type { RecordedRound, Recording, Try } from './record.js';

/** A moment in a recording. */
export interface Frame {
  /** From 1. */
  readonly number: number;
  readonly round: RecordedRound;
  /** How far down the round's list it has got. */
  readonly tried: number;
  /** Every try so far, earlier rounds included. */
  readonly past: readonly Try[];
  /** The tries that this moment added. */
  readonly latest: readonly Try[];
  readonly value: number;
  readonly spent: number;
  readonly endsRound: boolean;
  readonly isLast: boolean;
}

const NO_ROUND: RecordedRound = { list: [], stopAt: null, tries: [] };

/** Each round is shown as planned, and then after each try. A batch is tried all at once. */
export function framesOf(recording: Recording): Frame[] {
  const rounds = recording.rounds.length > 0 ? recording.rounds : [NO_ROUND];
  return rounds.flatMap((round, at) => {
    const earlier = rounds.slice(0, at).flatMap(({ tries }) => tries);
    const { length } = round.tries;
    const counts =
      round.stopAt === null ? [...new Set([0, length])] : [...round.tries.keys(), length];
    return counts.map((tried, step): Frame => {
      const past = [...earlier, ...round.tries.slice(0, tried)];
      const { value = 0, spent = 0 } = past.at(-1) ?? {};
      const latest = round.tries.slice(counts[step - 1] ?? 0, tried);
      const endsRound = tried === length;
      const isLast = endsRound && at === rounds.length - 1;
      return { number: at + 1, round, tried, past, latest, value, spent, endsRound, isLast };
    });
  });
}
