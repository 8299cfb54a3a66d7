import type { ItemPurpose, PlanReport } from '@subcover/engine';
import { counted, exact } from '@subcover/types/internal';
import { figure } from '../ui/wording.js';
import { someOf } from './id.js';

/** What to do in the next round, or why there is none. */
export function instruction(report: PlanReport): string {
  const { reason, round, rounds, items, stopAt, value, target, spent, reachable, budget } = report;
  if (reason !== null) {
    const state = `The value is ${figure(value)} of ${figure(target)}, for ${figure(spent)} spent.`;
    return `${ending(report)} ${state}`;
  }
  const which = rounds === null ? `Round ${round}` : `Round ${round} of ${rounds}`;
  if (items.length === 1) return `${which}: try this item.`;
  if (stopAt === null) {
    const isRepeating = new Set(items).size < items.length;
    const all = isRepeating
      ? `make these ${items.length} attempts`
      : `try these ${counted(items.length, 'item')}`;
    return `${which}: ${all} at once.`;
  }
  const { required } = report;
  const isOpenEnded = reachable && budget === null;
  const last = `the value reaches ${figure(stopAt)}`;
  const ends = !isOpenEnded
    ? ` or ${last}`
    : stopAt < Math.min(target, report.reach.ceiling)
      ? `, nothing more can be covered, or ${last}`
      : ' or nothing more can be covered';
  const first = required === 1 ? 'The first is' : `The first ${exact(required)} are`;
  const must = required > 0 ? ` ${first} required, whatever the value.` : '';
  return `${which}: try these in order, until the list ends${ends}.${must}`;
}

function ending({ reason, status, budget, target, maximum }: PlanReport): string {
  if (reason === 'reached') return 'Done: the target is reached.';
  if (reason === 'exhausted') return 'Done: no item that is left can add anything.';
  if (reason === 'rounds') return 'Out of rounds.';
  const lead = status === 'done' ? 'Done' : 'Short of the target';
  if (reason === 'max-items') return `${lead}: no more items may be tried.`;
  if (reason === 'budget') {
    return `${lead}: what is left of the budget of ${exact(budget ?? 0)} buys nothing more.`;
  }
  if (target > maximum)
    return `The target is above the most that can be reached, ${figure(maximum)}.`;
  return reason === 'lost'
    ? 'The items that are left cannot reach the target.'
    : 'The target needs outcomes that cannot all come about.';
}

export function purposeText(purpose: ItemPurpose | undefined): string {
  if (purpose === undefined || purpose.elements.length === 0) return '';
  const others = purpose.others > 0 ? ` and ${exact(purpose.others)} more` : '';
  return `There for ${someOf(purpose.elements, Infinity)}${others}.`;
}
