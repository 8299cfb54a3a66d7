import type { Shortcuts, Tracker } from '@subcover/types';
import { expectedGain, isListable } from './brute-force.js';
import type { Situation } from './situation.js';

export function checkParts<Outcome>(
  situation: Situation<Outcome>,
  { parts }: Shortcuts<Outcome>,
  seen: Tracker<Outcome>,
): void {
  if (parts === undefined) return;
  const { judge } = situation;
  const lacking = parts.lacking(seen);
  judge.equal('the number of parts that `lacking` gives', lacking.length, parts.count);
  for (const item of isListable(situation) ? situation.untried : []) {
    const name = situation.nameOf(item);
    let offered = 0;
    parts.offers(seen, item, (part, gain, chance) => {
      judge.atMost(`the offer of ${name} to part ${part}`, gain, lacking[part]);
      offered += gain * chance;
    });
    // Parts may overlap, or be cut off together, so offers may come to more than the gain.
    judge.atLeast(`the sum of the offers of ${name}`, offered, expectedGain(situation, item));
  }
}
