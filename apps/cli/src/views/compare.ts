import type { ComparedPolicy, CompareReport } from '@subcover/engine';
import type { Page } from '../terminal/output.js';
import { chance, counted, exact, rough, roughLike } from './format.js';
import { table } from './table.js';

export function comparePage(report: CompareReport): Page {
  const { results } = report;
  if (report.status === 'unreachable') {
    return [['The target has no chance, so there is nothing to compare. Lower --target.']];
  }
  const figure = roughLike(results.flatMap(({ cost }) => [cost.mean, cost.high]));
  const high = roughLike(results.map(({ cost }) => cost.p95));
  const rows = table(results, [
    { header: 'policy', align: 'left', cell: ({ policy }) => policy },
    { header: 'rounds', cell: ({ rounds }) => (rounds === null ? 'any' : exact(rounds)) },
    { header: 'mean cost', cell: ({ cost }) => figure(cost.mean) },
    {
      header: '±95%',
      cell: (row) => (row.exact ? 'exact' : figure(row.cost.high - row.cost.mean)),
    },
    { header: 'p95', cell: ({ cost }) => high(cost.p95) },
    { header: 'success', cell: (row) => chance(row.successProbability) },
    { header: '× bound', cell: ({ ratioToBound }) => ratioToBound?.toFixed(2) ?? '' },
    { header: 'saves', cell: (row) => saving(row) },
  ]);
  const legend = [
    'p95: 19 runs in 20 cost no more than this.',
    ...(results.some((row) => row.saving !== null) ? ['saves: against the row above.'] : []),
    ...(results.some((row) => row.rounds === null) ? ['any: re-plans after every item.'] : []),
  ];
  return [[heading(report)], rows, [...boundLine(report), ...report.notes], legend];
}

function boundLine({ lowerBound }: CompareReport): string[] {
  if (lowerBound === null) return [];
  const { value, method, estimate } = lowerBound;
  const basis = method === 'lp' ? 'by a linear program' : 'even knowing every outcome beforehand';
  const sampled = estimate
    ? ` That is the low end of a 95% interval around ${rough(estimate.mean)}.`
    : '';
  return [`Lower bound: no policy averages less than ${rough(value)}, ${basis}.${sampled}`];
}

function heading({ target, maximum, confidence, trials, results }: CompareReport): string {
  const batches = confidence === null ? '' : `, in batches with ${chance(confidence)} confidence`;
  const basis = results.every((row) => row.exact)
    ? ''
    : ` ${counted(trials, 'simulated run')} each.`;
  return `Target ${exact(target)} of ${exact(maximum)}${batches}.${basis}`;
}

function saving({ saving, cost }: ComparedPolicy): string {
  if (saving === null) return '';
  if (saving.low === 0 && saving.high === 0) return 'nothing';
  if (saving.low <= 0 && saving.high >= 0) return 'unclear';
  const before = cost.mean + saving.mean;
  return before > 0 ? `${((100 * saving.mean) / before).toFixed(1)}%` : 'nothing';
}
