import { chance, limitsText, rough } from '@subcover/types/internal';
import { caseName, evidenceOf, plainBasis } from '../basis.js';
import { chartsOf } from '../charts-of.js';
import type { Comparison } from '../comparison.js';
import { elementMaker, type Child, type MakeElement } from '../element.js';
import { hasTarget, isByValue } from '../goal.js';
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
  const [finding, ...caveats] = plainSummary(comparison).split(/(?<=\.) /);
  const basis = comparison.basis === 'too-few-runs' ? [] : [plainBasis(evidenceOf(comparison))];
  const main = make(
    'main',
    {},
    make('h1', {}, heading),
    make('p', { class: 'summary' }, finding),
    make('p', { class: 'caveat' }, [...caveats, ...basis].join(' ')),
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

function facts(comparison: Comparison, make: MakeElement): Element {
  const { target, reachable, budget, log, trials, mode, confidence, seed } = comparison;
  const fixed = hasTarget(comparison) ? rough(target) : `the most value, of ${rough(target)}`;
  const known = Object.entries({
    Target: reachable ? 'all that can be covered' : fixed,
    Budget: typeof budget === 'number' ? rough(budget) : undefined,
    Log: log ? `${rough(log.runs)} runs, ${log.kind}` : undefined,
    Trials: caseName(evidenceOf(comparison)) === 'trial' ? rough(trials) : undefined,
    Mode: mode,
    Confidence: confidence ? chance(confidence) : undefined,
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
  const charts = chartsOf(comparison).map(({ heading, caption, draw, legend }) =>
    section(
      heading,
      caption,
      // With no script to redraw a chart, a phone is given one of its own.
      make('div', { class: 'wide' }, draw({ document, width: 760 })),
      make('div', { class: 'narrow' }, draw({ document, width: 360 })),
      legend?.({ document }) ?? '',
    ),
  );
  const scrolling = { class: 'scroll', tabindex: '0', role: 'region', 'aria-label': 'Results' };
  const caption = isByValue(comparison)
    ? `Every run stays within ${limitsText(comparison)}.`
    : `Costs count every ${caseName(evidenceOf(comparison))}, whether or not it reached the target.`;
  const table = make('div', scrolling, resultsTable(comparison, { document }));
  return [...charts, section('The numbers', caption, table)];
}
