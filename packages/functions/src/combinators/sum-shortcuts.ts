import type { Forecast, Shortcuts } from '@subcover/types';
import { sumDraft, sumSteps } from './sum-draft.js';
import { joinedParts } from './parts.js';
import { partOf, type Total } from './sum-tracker.js';

/** Expectations and bounds both add up, so a sum has each shortcut that all of its parts have. */
export function sumShortcuts<Outcome>(
  parts: readonly Shortcuts<Outcome>[],
  total: Total,
): Shortcuts<Outcome> {
  const all = parts as readonly Required<Shortcuts<Outcome>>[];
  const summed: Shortcuts<Outcome> = {
    forecast: (seen) =>
      sumForecast(
        all.map((part, at) => part.forecast(partOf(seen, at))),
        total,
      ),
    draft: (seen, worth) => sumDraft(parts, total, seen, worth),
    steps: sumSteps(parts),
    expectedGain: (seen, item) =>
      total(all, (part, at) => part.expectedGain(partOf(seen, at), item)),
    largestGain: (seen, item) => total(all, (part, at) => part.largestGain(partOf(seen, at), item)),
    blendedGain(seen, scenarios) {
      const gains = all.map((part, at) =>
        part.blendedGain(
          partOf(seen, at),
          scenarios.map((scenario) => ({ ...scenario, seen: partOf(scenario.seen, at) })),
        ),
      );
      return (item) => total(gains, (gainOf) => gainOf(item));
    },
    ceiling: (seen, tried) => total(all, (part, at) => part.ceiling(partOf(seen, at), tried)),
    floor: (seen, tried) => total(all, (part, at) => part.floor(partOf(seen, at), tried)),
    parts: joinedParts(parts.flatMap((term) => term.parts ?? [])),
  };
  const isShared = (name: string): boolean =>
    parts.every((part) => part[name as keyof Shortcuts<Outcome>] !== undefined);
  return Object.fromEntries(Object.entries(summed).filter(([name]) => isShared(name)));
}

function sumForecast(parts: readonly Forecast[], total: Total): Forecast {
  return {
    get value() {
      return total(parts, (part) => part.value);
    },
    gain: (item) => total(parts, (part) => part.gain(item)),
    add: (item) => parts.forEach((part) => part.add(item)),
  };
}
