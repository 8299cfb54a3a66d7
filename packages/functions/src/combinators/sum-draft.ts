import type { Draft, Shortcuts, Tracker, TrackerSteps } from '@subcover/types';
import { partOf, type Total } from './sum-tracker.js';

/** The draft of a sum. Its parts are those of each term in turn, and so is `worth`. */
export function sumDraft<Outcome>(
  terms: readonly Shortcuts<Outcome>[],
  total: Total,
  seen: Tracker<Outcome>,
  worth: Float64Array | undefined,
): Draft {
  let first = 0;
  const drafts = terms.flatMap((term, at) => {
    const own = worth?.subarray(first, (first += term.parts?.count ?? 0));
    return term.draft?.(partOf(seen, at), own) ?? [];
  });
  return {
    get value() {
      return total(drafts, (draft) => draft.value);
    },
    gain: (item) => total(drafts, (draft) => draft.gain(item)),
    loss: (item) => total(drafts, (draft) => draft.loss(item)),
    add: (item) => drafts.forEach((draft) => draft.add(item)),
    drop: (item) => drafts.forEach((draft) => draft.drop(item)),
    isEstimate: drafts.some((draft) => draft.isEstimate),
    steps: drafts.every((draft) => draft.steps)
      ? drafts.reduce((sum, { steps = 0 }) => sum + steps, 0)
      : undefined,
  };
}

export function sumSteps<Outcome>(terms: readonly Shortcuts<Outcome>[]): TrackerSteps {
  const sum = (name: keyof TrackerSteps): number =>
    terms.reduce((steps, term) => steps + (term.steps?.[name] ?? 0), 0);
  return { gain: sum('gain'), clone: sum('clone') };
}
