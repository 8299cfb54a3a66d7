import * as Plot from '@observablehq/plot';
import { caseName, evidenceOf } from './basis.js';
import { limitedResults, policiesOf, type Comparison } from './comparison.js';
import { elementMaker } from './element.js';
import { oftenMisses, targetName } from './goal.js';
import { referencesOf } from './references.js';
import { lookOf, PAPER, type ChartOptions, type Look } from './style.js';

const MEANINGS = new Map([
  ['tuned', 'the default, which plans by simulation'],
  ['score', 'published by Ghuge, Gupta and Nagarajan'],
  ['reduce', 'published by Agarwal, Assadi and Khanna'],
]);

/** A list, of class `subcover-legend`, that says what each mark of the cost chart means. */
export function costLegend(
  comparison: Comparison,
  { document }: Pick<ChartOptions, 'document'> = {},
): Element {
  const make = elementMaker(document);
  const entry = (name: string, meaning: string, marks: Plot.Markish): Element => {
    const swatch = Plot.plot({ document, width: 26, height: 14, margin: 0, marks: [marks] });
    swatch.setAttribute('aria-hidden', 'true');
    return make('li', {}, swatch, make('span', {}, make('b', {}, name), ` ${meaning}`));
  };
  const limited = limitedResults(comparison);
  const entries = [
    ...policiesOf(limited).map((name) =>
      entry(name, MEANINGS.get(name) ?? '', sample(lookOf(name, policiesOf(comparison.results)))),
    ),
    ...referencesOf(comparison).map(({ name, meaning, look }) =>
      entry(name, meaning, sample(look)),
    ),
  ];
  if (limited.some((result) => oftenMisses(comparison, result))) {
    const hollow = Plot.dot([0], {
      frameAnchor: 'middle',
      r: 4,
      fill: PAPER,
      stroke: 'currentColor',
    });
    const cases = `${caseName(evidenceOf(comparison))}s`;
    entries.push(
      entry('hollow', `missed the ${targetName(comparison)} in over 1% of ${cases}`, hollow),
    );
  }
  return make('ul', { class: 'subcover-legend' }, ...entries);
}

function sample({ color, symbol, dashes }: Look): Plot.Markish {
  return [
    Plot.ruleY([0], { y: null, stroke: color, strokeWidth: 1.75, strokeDasharray: dashes }),
    symbol && Plot.dot([0], { frameAnchor: 'middle', symbol, r: 4, fill: color }),
  ];
}
