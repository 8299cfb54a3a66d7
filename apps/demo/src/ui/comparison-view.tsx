import {
  chartsOf,
  evidenceOf,
  plainBasis,
  plainSummary,
  resultsTable,
  type CaptionedChart,
} from '@subcover/charts';
import type { CompareReport } from '@subcover/engine';
import type { VNode } from 'preact';
import { Drawing } from './drawing.js';
import { Asides, Warnings } from './notices.js';

interface Props {
  readonly report: CompareReport;
  /** The policy that the sentence is about. */
  readonly policy?: string;
  /** The rounds that the sentence sets against one. Default: two. */
  readonly rounds?: number;
}

export function ComparisonView({ report, policy, rounds = 2 }: Props): VNode {
  if (report.results.length === 0) return <Warnings messages={report.warnings} />;
  const results = report.results.filter((each) => [null, 1, rounds].includes(each.rounds));
  const [finding, ...caveats] = plainSummary({ ...report, results }, { policy }).split(/(?<=\.) /);
  if (report.basis !== 'too-few-runs') caveats.push(plainBasis(evidenceOf(report)));
  return (
    <>
      <p class="verdict">
        {finding} <small>{caveats.join(' ')}</small>
      </p>
      <div class="charts">
        {chartsOf(report).map((chart) => (
          <ChartFigure key={chart.heading} chart={chart} report={report} />
        ))}
      </div>
      <Asides messages={[...report.warnings, ...report.notes]} />
      <details>
        <summary>The numbers</summary>
        <div class="scroll" tabIndex={0} role="region" aria-label="The numbers">
          <Drawing from={[report]} draw={() => resultsTable(report)} />
        </div>
      </details>
    </>
  );
}

interface FigureProps {
  readonly chart: CaptionedChart;
  /** The chart is drawn again when this changes. */
  readonly report: CompareReport;
}

export function ChartFigure({
  chart: { heading, caption, draw, legend },
  report,
}: FigureProps): VNode {
  return (
    <figure class="card">
      <figcaption>
        <b>{heading}</b>
        {caption}
      </figcaption>
      <Drawing from={[report]} draw={(width) => draw({ width })} />
      {legend && <Drawing from={[report]} draw={() => legend()} />}
    </figure>
  );
}
