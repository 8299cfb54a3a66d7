import { historyOf } from '@subcover/core';
import { follow, type Opening, type Tuning } from '../rules/follow.js';
import type { Rule } from '../rules/rule.js';
import type { Workshop } from '../rules/workshop.js';
import { Entrant, type Jobs } from './entrant.js';
import type { Tournament } from './tournament.js';

/** Moves touch this many places at the head of the list, and bring in this many items. */
const PLACES = 5;
const ITEMS = 12;
const STOPS = 6;
const MOST_MOVES = 6;

/** Where a trial takes more steps, lists are long and one move is lost in the noise. */
const MOST_WORK_PER_TRIAL = 4000;

/** A move is worth making only with about this many trials for each neighbour. */
const TRIALS_EACH = 300;

/** Among so many neighbours some win by luck, so one must lead by this many standard errors. */
const MARGIN = 1.5;

/**
 * Improves a small instance's first round by trying its neighbours in simulation. Unlike the
 * rules, this sees how outcomes go together, and what the later rounds make of them. It stops
 * before the tournament has spent `end`.
 */
export function* polish<Outcome>(
  workshop: Workshop<Outcome>,
  tournament: Tournament,
  winner: Entrant,
  end: number,
): Jobs<Entrant> {
  const { rounds } = winner.tuning.strategy;
  // A lone batch is cut to length for its confidence, which a move would undo.
  if (workshop.isBatch && rounds === 1) return winner;
  if ((winner.workPerTrial ?? Infinity) > MOST_WORK_PER_TRIAL) return winner;
  const start = historyOf(workshop.instance);
  const useful = workshop.problem.usefulItems(start.seen, start.tried);

  let best = winner;
  for (let moves = 0; moves < MOST_MOVES; moves++) {
    const { strategy } = best.tuning;
    const { items, stopAt } = follow(workshop, best.tuning).nextRound(start);
    const opening: Opening = { head: [...items], stopAt, hasTail: false };
    const openings = reordered(opening, useful);
    if (rounds > 1) openings.push(...shortened(opening), ...restopped(workshop, opening));
    const neighbours: Tuning[] = openings.map((each) => ({ strategy, opening: each }));
    if (rounds > 1) neighbours.push(...withOtherRules(workshop, { strategy, opening }));

    const work = TRIALS_EACH * neighbours.length * (best.workPerTrial ?? Infinity);
    if (tournament.spent + work / 2 > end) break;
    const entrants = neighbours.map((tuning) => new Entrant(tuning));
    const next = yield* tournament.race(best, entrants, work / tournament.budget, MARGIN);
    if (next === best) break;
    best = next;
  }
  return best;
}

/** Each of the likeliest items moved to each early place. No item is lost from the list. */
function reordered(opening: Opening, useful: readonly number[]): Opening[] {
  const { head } = opening;
  const movable = [...new Set([...head, ...useful])].slice(0, ITEMS);
  return movable.flatMap((item, from) => {
    const others = head.filter((other) => other !== item);
    const places = Array.from({ length: Math.min(PLACES, others.length + 1) }, (_, place) => place);
    // A move one place back is its neighbour's move one place forward.
    return places
      .filter((place) => from >= head.length || (place !== from && place !== from + 1))
      .map((place) => ({ ...opening, head: others.toSpliced(place, 0, item) }));
  });
}

/** The list cut short, or without one early item. */
function shortened(opening: Opening): Opening[] {
  const { head } = opening;
  if (head.length === 1) return [];
  return head.slice(0, PLACES).flatMap((_, place) => [
    { ...opening, head: head.slice(0, Math.min(place + 1, head.length - 1)) },
    { ...opening, head: head.toSpliced(place, 1) },
  ]);
}

/** Stop values from the smallest gain up to the target. */
function restopped<Outcome>({ problem }: Workshop<Outcome>, opening: Opening): Opening[] {
  if (opening.stopAt === null) return [];
  const { target, valueUnit } = problem;
  const most = Math.max(0, Math.ceil(target / valueUnit - 1e-9) - 1);
  const shares = Array.from({ length: STOPS + 1 }, (_, step) => (step / STOPS) ** 1.5);
  const deficits = new Set(shares.map((share) => Math.round(share * most)));
  return [...deficits].map((deficit) => ({ ...opening, stopAt: target - deficit * valueUnit }));
}

/** The same first round, followed by other kinds of list. */
function withOtherRules<Outcome>(
  { problem }: Workshop<Outcome>,
  { strategy, opening }: Tuning,
): Tuning[] {
  const kinds = ['score', 'forecast'] as const;
  const lasts: Rule[] = kinds.map((kind) => ({ kind, pace: 1 }));
  if (problem.shortcuts.view) lasts.push({ kind: 'finish' });
  const middles: Rule[] = kinds.flatMap((kind) => [0.01, 0.7].map((pace) => ({ kind, pace })));
  return [
    ...lasts.map((last) => ({ ...strategy, last })),
    ...(strategy.rounds > 2 ? middles.map((middle) => ({ ...strategy, middle })) : []),
  ].map((changed) => ({ strategy: changed, opening }));
}
