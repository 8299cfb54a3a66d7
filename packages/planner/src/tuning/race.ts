import { runUpTo, type Candidate, type Jobs } from './candidate.js';

/** Costs have long tails, so nobody is out before this many trials, or more in a small field. */
const FIRST_TRIALS = 128;

/** Fewer trials than this would choose by luck. */
export const FEWEST_TRIALS = 4;

/** A candidate this many standard errors behind the leader is out. */
const BEATEN = 2;

/** A race ends once no one is likely to be cheaper than the leader by this share. */
const NEGLIGIBLE = 0.002;

/** Every later wait is on the winner, so one whose trials take this many times longer must win clearly. */
const MUCH_SLOWER = 5;

/** Each heat has this many times the trials of the last, less a fifth at a time until the work pays for them. */
const GROWTH = 2.5;
const CUT = 0.8;

export interface RaceLimits {
  readonly work: number;
  readonly trials: number;
  /** Whether those trials are all the worlds that there are, so that a mean over them is exact. */
  readonly isCensus?: boolean;
  /** Whether a challenger that trails the holder is out at once, as it would hardly win by the margin. */
  readonly isHasty?: boolean;
}

/**
 * The one racing rule. Candidates meet the same worlds, in growing numbers, and those that are
 * clearly behind drop out. The first is the holder: it must have run already, and it stays unless
 * the leader is ahead by more than luck would explain. Undefined if the work pays for no race.
 */
export function* race(
  candidates: readonly Candidate[],
  limits: RaceLimits,
): Jobs<Candidate | undefined> {
  const [holder] = candidates;
  const workOf = (field: readonly Candidate[], trials: number): number =>
    field.reduce((sum, { costs, workPerTrial, isOpened }) => {
      const running =
        Math.max(0, trials - costs.length) * (workPerTrial ?? holder.workPerTrial ?? 0);
      return sum + running + (isOpened ? 0 : holder.openingWork);
    }, 0);

  let field = [...new Set(candidates)];
  const entries = field.length;
  if (entries === 1) return holder;
  let left = limits.work;
  let trials = Math.min(limits.trials, Math.max(FIRST_TRIALS, Math.floor(limits.trials / entries)));
  // Work is kept back for the survivors, unless the first cut would then be made by luck.
  const isTooMany = (): boolean =>
    workOf(field, trials) >
    (trials > enoughTrials(holder) ? left / 4 : limits.isHasty ? left / GROWTH : left);
  while (trials > FEWEST_TRIALS && isTooMany())
    trials = Math.max(FEWEST_TRIALS, Math.floor(CUT * trials));
  if (workOf(field, trials) > left) return undefined;

  for (;;) {
    left -= yield* runUpTo(field, trials);
    field = survivors(field, holder, trials);
    if (limits.isHasty)
      field = field.filter(
        (each, rank) => rank === 0 || each === holder || each.over(holder).mean < 0,
      );
    let more = Math.min(limits.trials, Math.ceil(GROWTH * trials));
    while (more > trials && workOf(field, more) > left) more = Math.floor(CUT * more);
    if (isDecided(field, limits) || more <= trials || (CUT * more < trials && more < limits.trials))
      break;
    trials = more;
  }
  const { mean, standardError } = field[0].over(holder);
  if (limits.isCensus && trials === limits.trials) return mean < 0 ? field[0] : holder;
  const isSlower =
    trials < FIRST_TRIALS &&
    (field[0].workPerTrial ?? 0) > MUCH_SLOWER * (holder.workPerTrial ?? 0);
  return mean < -marginFor(entries, trials, isSlower) * standardError ? field[0] : holder;
}

/** How many trials it takes to judge candidates whose costs vary as this one's do. */
export function enoughTrials({ trialsToResolve }: Candidate): number {
  return Math.max(FEWEST_TRIALS, Math.min(FIRST_TRIALS, trialsToResolve));
}

function isDecided([leader, ...others]: readonly Candidate[], { isCensus }: RaceLimits): boolean {
  return others.every((other) => {
    const { mean, standardError } = other.over(leader);
    const isSettled = !isCensus && other.costs.length >= FIRST_TRIALS;
    return isSettled && BEATEN * standardError - mean < NEGLIGIBLE * leader.meanCost;
  });
}

/**
 * The lead, in standard errors, that luck would not explain. It grows with the field, as some lead
 * by chance, and where trials are few.
 */
function marginFor(entries: number, trials: number, isSlower: boolean): number {
  const margin = isSlower ? BEATEN : 0.5 * Math.sqrt(2 * Math.log(entries));
  return margin * (1 + FEWEST_TRIALS / trials) + FEWEST_TRIALS / trials;
}

/** The better two thirds and the holder, best first, less the beaten and the copies. */
function survivors(field: readonly Candidate[], holder: Candidate, trials: number): Candidate[] {
  const totals = new Map(
    field.map((candidate) => [
      candidate,
      candidate.costs.slice(0, trials).reduce((a, b) => a + b, 0),
    ]),
  );
  const ranked = [...field].sort((a, b) => (totals.get(a) ?? 0) - (totals.get(b) ?? 0));
  const distinct = ranked.filter((candidate, rank) => {
    const { mean, standardError } = candidate.over(ranked[0]);
    if (rank > 0 && mean > BEATEN * standardError) return false;
    if (candidate === holder || trials < FIRST_TRIALS) return true;
    return !ranked.slice(0, rank).some((better) => totals.get(better) === totals.get(candidate));
  });
  const places = Math.max(2, Math.ceil((2 * field.length) / 3));
  return distinct.filter((candidate, rank) => rank < places || candidate === holder);
}
