import { runUpTo, type Entrant, type Jobs } from './entrant.js';

/** An entrant this many standard errors behind the leader is out. */
const BEATEN = 2;

/** Costs have long tails, so nobody is out before this many trials, or more in a small field. */
const FIRST_TRIALS = 128;

/** Fewer trials than this would choose by luck. */
const FEWEST_TRIALS = 2;

/** Entrants that have cost the same in this many worlds are taken to be the same. */
const TRIALS_TO_MERGE = 100;

export interface RaceLimits {
  readonly work: number;
  readonly trials: number;
  /** The favourite yields only to a challenger this many standard errors ahead. Default 0.7. */
  readonly margin?: number;
}

/**
 * The cheapest entrant, by successive elimination on common worlds. The first one is the favourite:
 * it must have run already, and it wins unless it is convincingly beaten or the work runs out.
 */
export function* race(entrants: readonly Entrant[], limits: RaceLimits): Jobs<Entrant> {
  const [favourite] = entrants;
  const workOf = (field: readonly Entrant[], trials: number): number =>
    field.reduce((sum, { costs, workPerTrial, isOpened }) => {
      const running =
        Math.max(0, trials - costs.length) * (workPerTrial ?? favourite.workPerTrial ?? 0);
      return sum + running + (isOpened ? 0 : favourite.openingWork);
    }, 0);

  let field = [...new Set(entrants)];
  let left = limits.work;
  let trials = Math.min(
    limits.trials,
    Math.max(FIRST_TRIALS, Math.floor(limits.trials / field.length)),
  );
  while (trials >= 2 * FEWEST_TRIALS && workOf(field, trials) > left / 4) trials >>= 1;
  if (field.length === 1 || workOf(field, trials) > left) return favourite;

  for (;;) {
    left -= yield* runUpTo(field, trials);
    field = survivors(field, favourite, trials);
    let more = Math.min(limits.trials, Math.ceil(2.5 * trials));
    while (more > trials && workOf(field, more) > left) more = Math.floor(0.8 * more);
    if (field.length === 1 || more < 1.25 * trials) break;
    trials = more;
  }
  const { mean, standardError } = field[0].over(favourite);
  return field.includes(favourite) && mean >= -(limits.margin ?? 0.7) * standardError
    ? favourite
    : field[0];
}

/** The better two thirds and the favourite, best first, less the beaten and the copies. */
function survivors(field: readonly Entrant[], favourite: Entrant, trials: number): Entrant[] {
  const totals = new Map(
    field.map((entrant) => [entrant, entrant.costs.slice(0, trials).reduce((a, b) => a + b, 0)]),
  );
  const ranked = [...field].sort((a, b) => (totals.get(a) ?? 0) - (totals.get(b) ?? 0));
  const distinct = ranked.filter((entrant, rank) => {
    const { mean, standardError } = entrant.over(ranked[0]);
    if (rank > 0 && mean > BEATEN * standardError) return false;
    if (entrant === favourite || trials < TRIALS_TO_MERGE) return true;
    return !ranked.slice(0, rank).some((better) => totals.get(better) === totals.get(entrant));
  });
  const places = Math.max(2, Math.ceil((2 * field.length) / 3));
  return distinct.filter((entrant, rank) => rank < places || entrant === favourite);
}
