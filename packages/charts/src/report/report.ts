import type { Comparison } from '../comparison.js';
import { costChart } from '../cost-chart.js';
import { elementMaker, type Child, type MakeElement } from '../element.js';
import { formatAmount, formatChance } from '../format.js';
import { costLegend } from '../legend.js';
import { SPREAD_CAPTION, spreadChart } from '../spread-chart.js';
import { plainSummary } from '../summary.js';
import { resultsTable } from '../table.js';
import { STYLESHEET } from './stylesheet.js';

export interface ReportOptions {
  /** What was compared, such as the file's name. */
  readonly title?: string;
  /** Shown above the charts. Default: the comparison's own. */
  readonly warnings?: readonly string[];
  /** Makes the elements, and is left as it was. Default: the page's. */
  readonly document?: Document;
}

/** The sentence, the charts and the table as one HTML file, which has no script and loads nothing. */
export function htmlReport(comparison: Comparison, options: ReportOptions = {}): string {
  const { title, document, warnings = comparison.warnings ?? [] } = options;
  const make = elementMaker(document);
  const heading = `What another round is worth${title ? `: ${title}` : ''}`;
  const main = make(
    'main',
    {},
    make('h1', {}, heading),
    make('p', { class: 'summary' }, plainSummary(comparison)),
    facts(comparison, make),
  );
  if (warnings.length > 0) {
    main.append(make('ul', { class: 'warnings' }, ...warnings.map((text) => make('li', {}, text))));
  }
  if (comparison.results.length > 0) main.append(...sections(comparison, document));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${make('span', {}, heading).innerHTML}</title>
<style>${STYLESHEET}</style>
</head>
<body>${main.outerHTML}</body>
</html>
`;
}

function facts({ target, trials, mode, confidence, seed }: Comparison, make: MakeElement): Element {
  const known = Object.entries({
    Target: formatAmount(target),
    Trials: formatAmount(trials),
    Mode: mode,
    Confidence: confidence ? formatChance(confidence) : undefined,
    Seed: seed,
  }).flatMap(([name, value]) =>
    value === undefined ? [] : [make('div', {}, make('dt', {}, name), make('dd', {}, value))],
  );
  return make('dl', {}, ...known);
}

function sections(comparison: Comparison, document: Document | undefined): Element[] {
  const make = elementMaker(document);
  const section = (heading: string, caption: string, ...content: Child[]): Element =>
    make('section', {}, make('h2', {}, heading), make('p', {}, caption), ...content);
  // With no script to redraw a chart, a phone is given one of its own.
  const atBothWidths = (chart: typeof costChart): Element[] => [
    make('div', { class: 'wide' }, chart(comparison, { document, width: 760 })),
    make('div', { class: 'narrow' }, chart(comparison, { document, width: 360 })),
  ];
  const scrolling = { class: 'scroll', tabindex: '0', role: 'region', 'aria-label': 'Results' };
  return [
    section(
      'Cost against rounds',
      'Bars and bands are 95% intervals for the average.',
      ...atBothWidths(costChart),
      costLegend(comparison, { document }),
    ),
    section('The spread of costs', SPREAD_CAPTION, ...atBothWidths(spreadChart)),
    section(
      'The numbers',
      'Costs count every trial, whether or not it reached the target.',
      make('div', scrolling, resultsTable(comparison, { document })),
    ),
  ];
}
