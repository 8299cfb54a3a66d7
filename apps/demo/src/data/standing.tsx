import type { Advice, PlanReport } from '@subcover/engine';
import type { VNode } from 'preact';
import { counted } from '@subcover/types/internal';
import { IdList } from './id-list.js';
import { someOf } from './id.js';
import { labelOf } from './ways-on.js';

interface Props {
  readonly report: PlanReport;
  onWay(advice: Advice): void;
}

/** What is still missing or lost, and the buttons that go on from here. */
export function Standing({ report, onWay }: Props): VNode {
  const { status, round, advice, missing = [], lost = [], noun = 'element' } = report;
  const hasBegun = round > 1 || status !== 'plan';
  return (
    <div class="standing">
      {hasBegun && lost.length > 0 && (
        <p>
          <b>Lost:</b> {someOf(lost)}. No item with an attempt left can make{' '}
          {lost.length === 1 ? 'it' : 'them'} good.
        </p>
      )}
      {advice.length > 0 && (
        <div class="buttons" role="group" aria-label="Ways to go on">
          {advice.map((way, at) => (
            <button
              key={way.cause}
              class={at === 0 && status !== 'plan' ? 'primary' : ''}
              onClick={() => onWay(way)}
            >
              {labelOf(way)}
            </button>
          ))}
        </div>
      )}
      {hasBegun && (
        <IdList
          summary={`${counted(missing.length, noun)} still missing`}
          meaning="These have not had all that they need. Any that are lost come first."
          ids={[...new Set([...lost, ...missing])]}
          fileName="missing.txt"
        />
      )}
    </div>
  );
}
