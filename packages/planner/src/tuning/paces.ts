import type { PacedRule, Strategy } from '../rules/rule.js';
import type { Entrant, Jobs } from './entrant.js';
import type { Tournament } from './tournament.js';

/** From stopping at the first gain, through the published stop values at 1, to well past them. */
const PACES = [0.01, 0.2, 0.4, 0.7, 1, 1.4];

export function pacedStrategy(kind: PacedRule['kind'], pace: number, rounds: number): Strategy {
  const rule = { kind, pace };
  return { rounds, first: rule, middle: rule, last: { kind, pace: 1 } };
}

/** Finds the stop values for the kind of list that the favourite uses. */
export function* tunePaces(
  tournament: Tournament,
  favourite: Entrant,
  share: number,
): Jobs<Entrant> {
  const { rounds, first } = favourite.tuning.strategy;
  if (rounds === 1) return favourite;
  const kind = first.kind === 'score' ? 'score' : 'forecast';
  const alike = PACES.map((pace) => pacedStrategy(kind, pace, rounds));
  if (rounds === 2) return yield* tournament.vary(favourite, alike, share);
  const best = yield* tournament.vary(favourite, alike, 0.6 * share);
  const middles = PACES.map((pace): Partial<Strategy> => ({ middle: { kind, pace } }));
  return yield* tournament.vary(best, middles, 0.4 * share);
}
