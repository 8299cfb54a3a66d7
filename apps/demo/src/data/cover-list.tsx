import type { PlanReport } from '@subcover/engine';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted, exact, limitsText } from '@subcover/types/internal';
import type { Catalogue } from './catalogue.js';
import { SaveIds } from './id-list.js';
import { Id } from './id.js';
import { purposeText } from './report-wording.js';

const PAGE = 50;
/** Sums of costs may differ by rounding alone. */
const TOLERANCE = 1e-9;

/** With sure items, the whole answer, if the first list holds it. Some policies give it in parts. */
export function coverOf(report: PlanReport, catalogue: Catalogue): string[] | undefined {
  if (report.status !== 'plan' || report.round > 1) return undefined;
  const cover = report.items.filter((_, at) => report.tryProbabilities[at] > 0);
  const cost = cover.reduce((sum, item) => sum + catalogue.costOf(item), 0);
  return cost >= report.expectedCost.mean * (1 - TOLERANCE) ? cover : undefined;
}

export function coverHeading(
  { expectedCost, expectedValue }: PlanReport,
  cover: readonly string[],
): string {
  const items = `${counted(cover.length, 'item')}, at a cost of ${exact(expectedCost.mean)}`;
  return expectedValue
    ? `A value of ${exact(expectedValue.mean)} from ${items}.`
    : `A cover of ${items}.`;
}

interface Props {
  readonly report: PlanReport;
  readonly cover: readonly string[];
  readonly catalogue: Catalogue;
}

export function CoverList({ report, cover, catalogue }: Props): VNode {
  const [length, setLength] = useState(PAGE);
  return (
    <>
      <p class="forecast">{standing(report)}</p>
      <ol class="entries" aria-label="The cover">
        {cover.slice(0, length).map((id, at) => (
          <li key={id}>
            <span class="rank">{at + 1}</span>
            <div>
              <b>
                <Id id={id} />
              </b>
              <p>
                Costs {exact(catalogue.costOf(id))}. {purposeText(report.purposes[at])}
              </p>
            </div>
          </li>
        ))}
      </ol>
      <div class="list-tools">
        {length < cover.length && (
          <button class="small" onClick={() => setLength(length + PAGE)}>
            Show more of the {exact(cover.length)}
          </button>
        )}
        <SaveIds label="Download the cover" ids={cover} fileName="cover.txt" />
      </div>
    </>
  );
}

function standing({
  lowerBound,
  expectedCost: { mean },
  budget,
  maxItems,
  target,
}: PlanReport): string {
  if (maxItems !== null)
    return `It stays within ${limitsText({ budget, maxItems })}, and the value aimed for is ${exact(target)}.`;
  if (budget !== null)
    return `The budget is ${exact(budget)}, and the value aimed for is ${exact(target)}.`;
  const reached = `It reaches the target of ${exact(target)}.`;
  if (lowerBound === undefined) return reached;
  if (lowerBound >= mean * (1 - TOLERANCE))
    return `${reached} It is proved cheapest: the lower bound is ${exact(mean)} too.`;
  // Rounded down, so that it is still a bound.
  const bound = lowerBound.toLocaleString('en-US', {
    maximumSignificantDigits: 6,
    roundingMode: 'floor',
  });
  return `${reached} It is not proved cheapest, but no cover costs less than ${bound}, the lower bound.`;
}
