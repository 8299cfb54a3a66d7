import { historyOf } from '@subcover/core';
import type { Planner } from '../planner.js';
import { follow } from '../rules/follow.js';
import type { FirstRound, Rule, Tuning } from '../rules/rule.js';

/** Moves touch this many places at the head of the list, and bring in this many items. */
const PLACES = 5;
const ITEMS = 12;
const STOPS = 6;

/** A first round's list is written out this far. Beyond, the usual tail follows. */
const LONGEST = 200;

/**
 * The tunings that differ by one move in the first round, or by the kind of the later lists. Unlike
 * the rules, racing these sees how outcomes go together, and what later rounds make of them.
 */
export function neighboursOf<Outcome>(planner: Planner<Outcome>, tuning: Tuning): Tuning[] {
  const start = historyOf(planner.instance);
  const { items, stopAt } = follow(planner, tuning, { isTrial: true }).nextRound(start);
  const list = [...items];
  const hasTail = list.length > LONGEST || (planner.seeksValue && tuning.strategy.rounds === 1);
  const round: FirstRound = { head: list.slice(0, LONGEST), stopAt, hasTail };
  const rounds = reordered(round, planner.problem.usefulItems(start.seen, start.tried));
  const { strategy } = tuning;
  if (strategy.rounds === 1) return rounds.map((opening) => ({ strategy, opening }));
  rounds.push(...shortened(round), ...restopped(planner, round));
  return [
    ...rounds.map((opening) => ({ strategy, opening })),
    ...withOtherRules(planner, { strategy, opening: round }),
  ];
}

/** Each of the likeliest items moved to each early place. No attempt is lost from the list. */
function reordered(round: FirstRound, useful: readonly number[]): FirstRound[] {
  const { head } = round;
  const movable = [...head, ...useful.filter((item) => !head.includes(item))].slice(0, ITEMS);
  return movable.flatMap((item, from) => {
    const others = head.toSpliced(from, 1);
    const places = Array.from({ length: Math.min(PLACES, others.length + 1) }, (_, place) => place);
    // A move one place back is its neighbour's move one place forward.
    return places
      .filter((place) => from >= head.length || (place !== from && place !== from + 1))
      .map((place) => ({ ...round, head: others.toSpliced(place, 0, item) }));
  });
}

/** The list cut short, or without one early item. */
function shortened(round: FirstRound): FirstRound[] {
  const { head } = round;
  if (head.length === 1) return [];
  return head.slice(0, PLACES).flatMap((_, place) => [
    { ...round, head: head.slice(0, Math.min(place + 1, head.length - 1)), hasTail: false },
    { ...round, head: head.toSpliced(place, 1) },
  ]);
}

/** Stop values from the smallest gain up to the target. */
function restopped<Outcome>({ problem }: Planner<Outcome>, round: FirstRound): FirstRound[] {
  if (round.stopAt === null) return [];
  const { target, valueUnit } = problem;
  const most = Math.max(0, Math.ceil(target / valueUnit - 1e-9) - 1);
  const shares = Array.from({ length: STOPS + 1 }, (_, step) => (step / STOPS) ** 1.5);
  const deficits = new Set(shares.map((share) => Math.round(share * most)));
  return [...deficits].map((deficit) => ({ ...round, stopAt: target - deficit * valueUnit }));
}

/** The same first round, followed by other kinds of list. */
function withOtherRules<Outcome>(
  { problem }: Planner<Outcome>,
  { strategy, opening }: Tuning,
): Tuning[] {
  const kinds = ['score', 'forecast'] as const;
  const lasts: Rule[] = kinds.map((kind) => ({ kind, pace: 1 }));
  if (problem.view) lasts.push({ kind: 'finish' });
  const middles: Rule[] = kinds.flatMap((kind) => [0.01, 0.7].map((pace) => ({ kind, pace })));
  return [
    ...lasts.map((last) => ({ ...strategy, last })),
    ...(strategy.rounds > 2 ? middles.map((middle) => ({ ...strategy, middle })) : []),
  ].map((changed) => ({ strategy: changed, opening }));
}
