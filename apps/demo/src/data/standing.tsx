import type { PlanReport } from '@subcover/engine';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted } from '@subcover/types/internal';
import type { Catalogue } from './catalogue.js';
import { IdList } from './id-list.js';
import { someOf } from './id.js';
import { project } from './project.js';
import { waysOn, type WayOn } from './ways-on.js';

interface Props {
  readonly report: PlanReport;
  readonly catalogue: Catalogue;
  onWay(way: WayOn): void;
}

/** What is still missing or lost, and the buttons that go on from here. */
export function Standing({ report, catalogue, onWay }: Props): VNode {
  const { status, round, missing = [], lost = [] } = report;
  const ways = useMemo(() => waysOn(report, catalogue, project.value), [report]);
  const hasBegun = round > 1 || status !== 'plan';
  return (
    <div class="standing">
      {hasBegun && lost.length > 0 && (
        <p>
          <b>Lost:</b> {someOf(lost)}. No item with an attempt left can cover{' '}
          {lost.length === 1 ? 'it' : 'them'}.
        </p>
      )}
      {ways.length > 0 && (
        <div class="buttons" role="group" aria-label="Ways to go on">
          {ways.map((way, at) => (
            <button
              key={way.label}
              class={at === 0 && status !== 'plan' ? 'primary' : ''}
              onClick={() => onWay(way)}
            >
              {way.label}
            </button>
          ))}
        </div>
      )}
      {hasBegun && (
        <IdList
          summary={`${counted(missing.length, 'element')} still missing`}
          meaning="Not yet covered, or by fewer items than they demand. Any that are lost come first."
          ids={[...new Set([...lost, ...missing])]}
          fileName="missing.txt"
        />
      )}
    </div>
  );
}
