import type { Shortcuts, SparseRows, Tracker } from '@subcover/types';
import { endValues, expectedGain, meanOf, smallHead, supportOf } from './brute-force.js';
import { checkDraft } from './draft-checks.js';
import { checkParts } from './parts-checks.js';
import type { Situation } from './situation.js';

type Check = <Outcome>(
  situation: Situation<Outcome>,
  shortcuts: Shortcuts<Outcome>,
  seen: Tracker<Outcome>,
) => void;

export function checkShortcuts<Outcome>(
  situation: Situation<Outcome>,
  shortcuts: Shortcuts<Outcome>,
): void {
  const seen = situation.replay();
  const before = situation.readings(seen);
  for (const check of [
    checkGains,
    checkForecast,
    checkDraft,
    checkBlend,
    checkEnds,
    checkView,
    checkParts,
  ]) {
    check(situation, shortcuts, seen);
    situation.expectReadings('in a tracker that was passed to a shortcut', seen, before);
  }
}

const checkGains: Check = (situation, shortcuts, seen) => {
  const { judge } = situation;
  for (const item of situation.untried) {
    const name = situation.nameOf(item);
    if (shortcuts.expectedGain) {
      const expected = expectedGain(situation, item);
      judge.equal(`expectedGain of ${name}`, shortcuts.expectedGain(seen, item), expected);
    }
    if (shortcuts.largestGain) {
      const gains = supportOf(situation, item).map(({ outcome }) =>
        seen.gain(outcome, situation.tryOf(item, outcome).item),
      );
      judge.atLeast(
        `largestGain of ${name}`,
        shortcuts.largestGain(seen, item),
        Math.max(...gains),
      );
    }
  }
};

const checkForecast: Check = (situation, shortcuts, seen) => {
  const forecast = shortcuts.forecast?.(seen);
  if (forecast === undefined) return;
  const { judge } = situation;
  const list: number[] = [];
  let value = seen.value;
  judge.equal("a new forecast's value", forecast.value, value);
  for (const item of smallHead(situation)) {
    const gain = meanOf(endValues(situation, [...list, item])) - value;
    const place = `for ${situation.nameOf(item)}, listed after ${list.length} others,`;
    judge.equal(`the forecast's gain ${place}`, forecast.gain(item), gain);
    judge.atLeast(`the forecast's gainBound ${place}`, forecast.gainBound?.(item) ?? gain, gain);
    forecast.add(item);
    list.push(item);
    judge.equal(`the forecast's value ${place}`, forecast.value, (value += gain));
  }
};

const checkBlend: Check = (situation, shortcuts, seen) => {
  if (!shortcuts.blendedGain) return;
  const extras = [0, 1, 2].map((count) => situation.probes.slice(0, count));
  const scenarios = extras.map((more) => ({
    seen: situation.replay(more),
    weight: situation.random(),
  }));
  const gainOf = shortcuts.blendedGain(seen, scenarios);
  for (const item of situation.untried) {
    if (extras.flat().some((extra) => extra.item === item)) continue;
    const gains = scenarios.map(
      ({ weight }, at) => weight * expectedGain(situation, item, extras[at]),
    );
    const total = gains.reduce((sum, gain) => sum + gain);
    situation.judge.equal(`blendedGain of ${situation.nameOf(item)}`, gainOf(item), total);
  }
};

const checkEnds: Check = (situation, shortcuts, seen) => {
  if (!shortcuts.ceiling && !shortcuts.floor) return;
  const { judge, items } = situation;
  const left = smallHead(situation);
  const tried = Uint8Array.from(items, (_, item) => (left.includes(item) ? 0 : 1));
  const ends = endValues(situation, left).map(({ outcome }) => outcome);
  const place = `with ${left.map((item) => situation.nameOf(item)).join(', ')} untried`;
  if (shortcuts.ceiling) {
    judge.atLeast(`ceiling ${place}`, shortcuts.ceiling(seen, tried), Math.max(...ends));
  }
  if (shortcuts.floor) {
    judge.atMost(`floor ${place}`, shortcuts.floor(seen, tried), Math.min(...ends));
  }
};

const checkView: Check = (situation, { view }, seen) => {
  if (view === undefined) return;
  const { judge, objective } = situation;
  const needs = view.needs(seen);
  const met = view.needs(objective.tracker()).map((need, element) => need - needs[element]);
  const value = view.weights.reduce((sum, weight, element) => sum + weight * met[element], 0);
  judge.equal("the value by the view's weights and needs", value, seen.value);

  const layouts = {
    byItem: entriesOf(view.byItem),
    byElement: entriesOf(view.byElement).map(([row, column, chance]) => [column, row, chance]),
  };
  for (const item of situation.untried) {
    const expected = expectedGain(situation, item);
    for (const [name, entries] of Object.entries(layouts)) {
      const gain = entries
        .filter(([each, element]) => each === item && needs[element] > 0)
        .reduce((sum, [, element, chance]) => sum + chance * view.weights[element], 0);
      judge.equal(`the gain of ${situation.nameOf(item)} by the view's ${name}`, gain, expected);
    }
  }
};

function entriesOf({ starts, columns, probabilities }: SparseRows): number[][] {
  const entries: number[][] = [];
  for (let row = 0; row + 1 < starts.length; row++) {
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      entries.push([row, columns[at], probabilities[at]]);
    }
  }
  return entries;
}
