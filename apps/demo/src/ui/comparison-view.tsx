import {
  costChart,
  costLegend,
  plainSummary,
  resultsTable,
  SPREAD_CAPTION,
  spreadChart,
} from '@subcover/charts';
import type { CompareReport, PolicyName } from '@subcover/engine';
import type { VNode } from 'preact';
import { Drawing } from './drawing.js';
import { Warnings } from './notices.js';
import { counted } from './wording.js';

interface Props {
  readonly report: CompareReport;
  /** The policy that the sentence is about. */
  readonly policy?: PolicyName;
}

export function ComparisonView({ report, policy }: Props): VNode {
  if (report.results.length === 0) return <Warnings messages={report.warnings} />;
  const [finding, caveat] = plainSummary(report, { policy }).split(/(?<=\.) /);
  return (
    <>
      <p class="verdict">
        {finding} {caveat && <small>{caveat}</small>}
      </p>
      <div class="charts">
        <figure class="card">
          <figcaption>
            <b>Average cost over {counted(report.trials, 'trial')}</b>
            Lower is better. Bars and bands are 95% intervals for the average.
          </figcaption>
          <Drawing from={[report]} draw={(width) => costChart(report, { width })} />
          <Drawing from={[report]} draw={() => costLegend(report)} />
        </figure>
        <figure class="card">
          <figcaption>
            <b>The spread of costs</b>
            {SPREAD_CAPTION}
          </figcaption>
          <Drawing from={[report]} draw={(width) => spreadChart(report, { width })} />
        </figure>
      </div>
      {[...report.warnings, ...report.notes].map((text) => (
        <p key={text} class="aside">
          {text}
        </p>
      ))}
      <details>
        <summary>The numbers</summary>
        <div class="scroll" tabIndex={0} role="region" aria-label="The numbers">
          <Drawing from={[report]} draw={() => resultsTable(report)} />
        </div>
      </details>
    </>
  );
}
