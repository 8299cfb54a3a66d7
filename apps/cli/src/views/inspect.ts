import type { InspectReport } from '@subcover/engine';
import type { ItemKind } from '@subcover/model';
import { chance, counted, exact } from '@subcover/types/internal';
import type { Subject } from '../files/subject.js';
import type { Page } from '../terminal/output.js';
import { stillShort } from './ending.js';
import { facts } from './table.js';

const MOST_LISTED = 10;

const KIND_NAMES: Record<ItemKind, string> = {
  sure: 'sure',
  'all-or-nothing': 'all-or-nothing',
  finite: 'with several outcomes',
  independent: 'covering each element independently',
  mixed: 'that may fail whole or miss single elements',
  empty: 'covering nothing',
};

export function inspectPage(report: InspectReport, reading: Subject['reading']): Page {
  const { uncoverable, undersupplied, fragile, flaky, needless, spent, value } = report;
  const { noun = 'element' } = report;
  const isCoverage = noun === 'element';
  return [
    howRead(reading),
    contents(report),
    listed(isCoverage ? 'Nothing covers' : 'Nothing adds to', uncoverable, noun),
    listed(
      isCoverage ? 'Too few items meet the demand of' : 'All items together fall short in',
      undersupplied,
      noun,
    ),
    listed(
      `A single unsure item ${isCoverage ? 'covers' : 'adds to'}`,
      fragile.map(
        ({ element, item, probability }) => `${element} (${item}, ${chance(probability)})`,
      ),
      noun,
    ),
    listed(
      isCoverage ? 'Flaky: no item surely covers' : 'Flaky: the sure items fall short in',
      flaky,
      noun,
    ),
    listed('Needless: the others surely make up for', needless, 'item'),
    spent > 0 || value > 0
      ? [`So far the value is ${exact(value)}, for ${exact(spent)} spent.`, ...stillShort(report)]
      : [],
    outlook(report),
    report.notes,
  ];
}

function howRead({ format, table, notes }: Subject['reading']): string[] {
  const columns = Object.entries(table?.columns ?? {}).map(
    ([role, header]) => `${role} "${header}"`,
  );
  return [
    `Read as ${format}${columns.length > 0 ? `, with columns ${columns.join(', ')}` : ''}.`,
    ...notes,
  ];
}

function contents(report: InspectReport): string[] {
  const kinds = Object.entries(report.kinds)
    .filter(([, count]) => count > 0)
    .map(([kind, count]) => `${exact(count)} ${KIND_NAMES[kind as ItemKind]}`);
  const demands = report.largestDemand > 1 ? `, demands up to ${exact(report.largestDemand)}` : '';
  const { noun = 'element' } = report;
  const worth = noun === 'element' ? 'weighing' : 'worth';
  return facts([
    ['Items', kinds.length === 1 ? kinds[0] : `${exact(report.items)}: ${kinds.join(', ')}`],
    ['Costs', `${range(report.costs)}, ${exact(report.costs.total)} in all`],
    [
      `${noun[0].toUpperCase()}${noun.slice(1)}s`,
      `${exact(report.elements)}, ${worth} ${range(report.weights)}${demands}`,
    ],
    [
      'Pairs',
      `${exact(report.pairs)} of an item and ${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`,
    ],
  ]);
}

function outlook({ maximum, target, reach }: InspectReport): string[] {
  const odds = {
    sure: 'sure, if every item is tried',
    impossible: 'none',
    unsure: `${chance(Math.min(0.9999, Math.max(0.0001, reach.probability)))}, if every item is tried`,
  };
  const likely = `${exact(reach.likelyTarget)} about 99% of the time or more`;
  const safe = `${exact(reach.sureTarget)} always${reach.likelyTarget > reach.sureTarget ? `, ${likely}` : ''}`;
  return facts([
    ['Maximum', exact(maximum)],
    ['Target', exact(target)],
    ['Chance', odds[reach.verdict]],
    ...(reach.verdict === 'sure' ? [] : [['In reach', safe] as const]),
  ]);
}

function range({ least, most }: InspectReport['costs']): string {
  return least === most ? `${exact(least)} each` : `${exact(least)} to ${exact(most)}`;
}

function listed(heading: string, entries: readonly string[], noun: string): string[] {
  if (entries.length === 0) return [];
  const rest = entries.length - MOST_LISTED;
  return [
    `${heading} ${counted(entries.length, noun)}:`,
    ...entries.slice(0, MOST_LISTED).map((entry) => `  ${entry}`),
    ...(rest > 0 ? [`  … and ${exact(rest)} more (--json lists them).`] : []),
  ];
}
