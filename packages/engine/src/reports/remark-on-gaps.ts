import type { Trials } from '@subcover/core';
import { chance, exact, isThin, quoteSome } from '@subcover/types/internal';
import type { Remarks } from '../remarks.js';
import type { Setup } from '../request/setup.js';

/** A smaller share of gaps hardly moves a figure, and is only noted. */
const MANY_GAPS = 0.1;

/** A plan leans on an item that it tries in this share of its runs. */
const OFTEN = 0.05;

/** Says how much of a log was filled in. Items that were hardly measured have a warning of their own. */
export function remarkOnGaps<Outcome>({ problem }: Setup<Outcome>, remarks: Remarks): void {
  const { runs, attempts } = problem;
  if (runs === undefined) return;
  const counts = Array.from(attempts, (_, item) => runs.measured(item)).filter(
    (count, item) => attempts[item] > 0 && !isThin(count, runs.count),
  );
  const gaps = counts.reduce((sum, count) => sum + runs.count - count, 0);
  if (gaps === 0) return;
  const share = gaps / (counts.length * runs.count);
  const from = runs.kind === 'separate' ? "the item's other runs" : 'the runs that are most alike';
  const filled = `The log lacks ${chance(share)} of its outcomes. They are filled in from ${from}, and intervals are widened for that.`;
  if (share < MANY_GAPS) remarks.note(filled);
  else remarks.warn(`${filled} If an item with no row covered nothing, give --absent nothing.`);
}

export function remarkOnThinItems<Outcome>(
  { problem }: Setup<Outcome>,
  { costs, tries }: Trials,
  remarks: Remarks,
): void {
  const { runs } = problem;
  if (runs === undefined || tries === undefined) return;
  const thin = [...tries.keys()].filter(
    (item) => tries[item] >= OFTEN * costs.length && isThin(runs.measured(item), runs.count),
  );
  if (thin.length === 0) return;
  const most = thin.reduce((most, item) => Math.max(most, runs.measured(item)), 0);
  const [was, it] =
    thin.length === 1 ? ['was measured in only', 'it'] : ['were measured in at most', 'them'];
  remarks.warn(
    `The plan leans on ${quoteSome(thin.map((item) => problem.item(item).id))}, which ${was} ${exact(most)} of ` +
      `${exact(runs.count)} runs. The rest is filled in, so the figures are rough. Measure ${it} more often, or give --forbid.`,
  );
}
