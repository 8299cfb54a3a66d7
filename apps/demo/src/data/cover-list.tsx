import type { PlanReport } from '@subcover/engine';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted, exact, limitsText } from '@subcover/types/internal';
import { figure } from '../ui/wording.js';
import type { Catalogue } from './catalogue.js';
import { SaveIds } from './id-list.js';
import { Id } from './id.js';
import { purposeText } from './report-wording.js';

const PAGE = 50;
/** Sums of costs may differ by rounding alone. */
const TOLERANCE = 1e-9;

export function coverHeading({ items: cover, expectedCost, expectedValue }: PlanReport): string {
  const items = `${counted(cover.length, 'item')}, at a cost of ${exact(expectedCost.mean)}`;
  return expectedValue
    ? `A value of ${figure(expectedValue.mean)} from ${items}.`
    : `A cover of ${items}.`;
}

interface Props {
  readonly report: PlanReport;
  readonly catalogue: Catalogue;
}

export function CoverList({ report, catalogue }: Props): VNode {
  const cover = report.items;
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
                Costs {catalogue.priceOf(id)}. {purposeText(report.purposes[at])}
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
    return `It stays within ${limitsText({ budget, maxItems })}, and the value aimed for is ${figure(target)}.`;
  if (budget !== null)
    return `The budget is ${exact(budget)}, and the value aimed for is ${figure(target)}.`;
  const reached = `It reaches the target of ${figure(target)}.`;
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
