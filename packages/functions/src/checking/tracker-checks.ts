import type { Tracker } from '@subcover/types';
import { show } from './show.js';
import { showTries, type Situation, type Try } from './situation.js';

/** A gain below this share of the value may be rounding, and is not held to the smallest gain. */
const ROUNDING = 1e-9;

export function checkGains<Outcome>(situation: Situation<Outcome>): void {
  const { objective, judge, probes } = situation;
  const seen = situation.replay();
  const { value } = seen;
  judge.equal('the value of a second, new tracker', objective.tracker().value, 0);
  for (const probe of probes) {
    const name = `gain(${show(probe.outcome)})`;
    const gain = seen.gain(probe.outcome, probe.item);
    const after = situation.replay([probe]).value;
    judge.equal(`the value after asking for ${name}`, seen.value, value);
    judge.equal(name, gain, after - value);
    judge.equal(`${name}, asked again,`, seen.gain(probe.outcome, probe.item), gain);
    judge.atLeast('maximum', objective.maximum, after);
    if (gain > ROUNDING * after) judge.atMost('smallestGain', objective.smallestGain, gain);
  }
}

export function checkClones<Outcome>(situation: Situation<Outcome>): void {
  const { probes } = situation;
  const before = situation.readings(situation.replay());
  const after = situation.readings(situation.replay(probes));
  const original = situation.replay();
  const [grown, kept] = [original.clone(), original.clone()];
  situation.expectReadings('in a new clone', grown, before);
  for (const probe of probes) grown.add(probe.outcome, probe.item);
  situation.expectReadings('in a clone that was added to', grown, after);
  situation.expectReadings('once its clone was added to', original, before);
  for (const probe of probes) original.add(probe.outcome, probe.item);
  situation.expectReadings('in a clone whose original was added to', kept, before);
}

/** `known` holds the first tracker met with each key, across situations. */
export function checkKeys<Outcome>(
  situation: Situation<Outcome>,
  known: Map<string, Tracker<Outcome>>,
): void {
  // One tracker asked before and after it grows shows up a key that has gone stale.
  const growing = situation.replay();
  const added: Try<Outcome>[] = [];
  for (const probe of situation.probes) {
    const key = growing.key?.();
    if (key === undefined) return;
    const twin = known.get(key) ?? situation.replay(added);
    known.set(key, twin);
    const what = `with ${showTries(added)} added, in a second tracker with the key ${show(key)}`;
    situation.expectReadings(what, growing, situation.readings(twin));
    growing.add(probe.outcome, probe.item);
    added.push(probe);
  }
}
