import type { Shortcuts, Tracker } from '@subcover/types';
import { endValues, isListable, meanOf, smallHead } from './brute-force.js';
import type { Situation } from './situation.js';

/** An estimate may be off by this share of the most that the set could add. */
const ESTIMATE = 0.25;

/** Flips items in and out at random. Gains and losses must add up, and values be those of the set. */
export function checkDraft<Outcome>(
  situation: Situation<Outcome>,
  shortcuts: Shortcuts<Outcome>,
  seen: Tracker<Outcome>,
): void {
  const draft = shortcuts.draft?.(seen);
  if (draft === undefined) return;
  const { judge, random } = situation;
  const isListed = isListable(situation);
  const items = isListed ? smallHead(situation) : situation.untried;
  const members = new Set<number>();
  judge.equal("a new draft's value", draft.value, seen.value);

  for (let flip = 0; flip < 2 * items.length; flip++) {
    const item = items[Math.floor(random() * items.length)];
    const isDropped = members.delete(item);
    const foretold = draft.value + (isDropped ? -draft.loss(item) : draft.gain(item));
    if (isDropped) draft.drop(item);
    else draft.add(item);
    if (!isDropped) members.add(item);

    const name = situation.nameOf(item);
    const what = `with ${name} ${isDropped ? 'dropped' : 'added'}, the draft's value`;
    judge.equal(`${what}, against its ${isDropped ? 'loss' : 'gain'},`, draft.value, foretold);
    const fresh = shortcuts.draft?.(seen) ?? draft;
    for (const member of members) fresh.add(member);
    judge.equal(`${what}, against a new draft's,`, draft.value, fresh.value);
    if (!isListed) continue;
    const ends = endValues(situation, [...members]);
    const most = Math.max(...ends.map(({ outcome }) => outcome)) - seen.value;
    judge.near(what, draft.value, meanOf(ends), draft.isEstimate ? ESTIMATE * most : 0);
  }
}
