import { counted } from '@subcover/types/internal';
import type { Frame } from './frames.js';
import type { Recording, Try } from './record.js';

/** How a view speaks of its own things. */
export interface Words {
  readonly item: string;
  /** An amount of value, such as "4 places". */
  amount(value: number): string;
  /** What has become of them, such as "watched". */
  readonly gained: string;
  ofTry(tried: Try): string;
  /** What to note about some tries, such as "2 failed". */
  ofRound(tries: readonly Try[]): string;
  ofRun(tries: readonly Try[]): string;
}

/** What has just happened, in a sentence or two. */
export function storyOf(frame: Frame, recording: Recording, words: Words): string {
  if (frame.isLast) return ending(frame, recording, words);
  if (frame.tried === 0) return roundStart(frame, recording, words);
  if (!frame.endsRound || recording.allowed === null) return words.ofTry(frame.latest[0]);
  const { number, round, value } = frame;
  const tried = `Round ${number} tried ${counted(round.tries.length, words.item)}, and ${words.ofRound(round.tries)}.`;
  return `${tried} With ${words.amount(recording.target - value)} to go, it is time to look at the gaps and make a new list.`;
}

function roundStart(
  { number, round, value }: Frame,
  { allowed, target }: Recording,
  words: Words,
): string {
  if (allowed === null)
    return `Greedy looks at the gaps again, and picks the one ${words.item} that promises most for its price.`;
  const aim =
    number === 1
      ? 'Round 1 starts with a list'
      : `Round ${number} has a new list, for the ${words.amount(target - value)} still needed`;
  return round.stopAt === null
    ? `${aim}. In a batch, everything on it is bought at once.`
    : `${aim}. It is tried in order, until it runs out or ${words.amount(round.stopAt)} are ${words.gained}.`;
}

function ending(
  { number, value, spent, past }: Frame,
  { target }: Recording,
  words: Words,
): string {
  const bill = `$${spent} and ${counted(number, 'round')}`;
  if (past.length === 0) return 'No list can reach this target. Lower it, or raise the chances.';
  if (value < target)
    return `This run ends ${words.amount(target - value)} short, after ${bill}: its luck was too bad.`;
  return `Target reached, with ${bill}. Of ${counted(past.length, words.item)} paid for, ${words.ofRun(past)}.`;
}

export function failures(tries: readonly Try[]): string {
  return `${tries.filter(({ covered }) => covered.length === 0).length || 'none'} failed`;
}

/** The tries that worked, and added nothing. */
export function idleCount(tries: readonly Try[]): number {
  return tries.filter(({ covered, gain }) => covered.length > 0 && gain === 0).length;
}
