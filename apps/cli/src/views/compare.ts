import type { ComparedPolicy, CompareReport } from '@subcover/engine';
import { chance, counted, exact, limitsText, rough, roughLike } from '@subcover/types/internal';
import type { Page } from '../terminal/output.js';
import { runsOf, type Interval } from './forecast.js';
import { table, type Column } from './table.js';

type Figures = NonNullable<ComparedPolicy['tested']> | ComparedPolicy;

export async function comparePage(report: CompareReport): Promise<Page> {
  const { results } = report;
  const isByCost = limitsText(report) === undefined;
  if (report.status === 'unreachable') {
    return [
      [
        'The target has no chance, so there is nothing to compare. Lower --target, or give --target reachable.',
      ],
    ];
  }
  const high = roughLike(results.map(({ cost }) => cost.p95));
  const spent = roughLike(results.map(({ cost }) => cost.mean));
  const rows = await table(results, [
    { header: 'policy', align: 'left', cell: ({ policy }) => policy },
    { header: 'rounds', cell: ({ rounds }) => (rounds === null ? 'any' : exact(rounds)) },
    ...mainFigure(results, (row) => row, isByCost ? 'mean cost' : 'mean value'),
    ...(isByCost
      ? [
          { header: 'p95', cell: ({ cost }: ComparedPolicy) => high(cost.p95) },
          { header: 'success', cell: (row: ComparedPolicy) => chance(row.successProbability) },
        ]
      : [{ header: 'mean cost', cell: ({ cost }: ComparedPolicy) => spent(cost.mean) }]),
    { header: 'over budget', cell: (row) => overBudget(row) },
    { header: '× bound', cell: ({ ratioToBound }) => ratioToBound?.toFixed(2) ?? '' },
    { header: isByCost ? 'saves' : 'adds', cell: change },
    ...mainFigure(results, (row) => row.tested, 'tested'),
    {
      header: 'success',
      cell: ({ tested }) => (tested && isByCost ? chance(tested.successProbability) : ''),
    },
    { header: 'over budget', cell: ({ tested }) => overBudget(tested) },
  ]);
  const { tested } = results[0];
  const legend = [
    ...(isByCost ? ['p95: 19 runs in 20 cost no more than this.'] : []),
    ...(results.some((row) => row.saving !== null)
      ? [`${isByCost ? 'saves' : 'adds'}: against the row above.`]
      : []),
    ...(results.some((row) => row.rounds === null) ? ['any: re-plans after every item.'] : []),
    ...(tested
      ? [
          `tested: what following the policy came to on the ${counted(tested.runs, 'run')} of the other log.`,
        ]
      : []),
  ];
  return [
    [heading(report)],
    rows,
    ...(await curve(report)),
    [...boundLine(report), ...report.notes],
    legend,
  ];
}

/** The mean value under a budget, else the mean cost, and its margin. */
function mainFigure(
  results: readonly ComparedPolicy[],
  figuresOf: (row: ComparedPolicy) => Figures | undefined,
  header: string,
): Column<ComparedPolicy>[] {
  const all = results.flatMap((row) => figuresOf(row) ?? []);
  if (all.length === 0) return [];
  const intervalOf = (row: ComparedPolicy): Interval =>
    figuresOf(row)?.expectedValue ?? (figuresOf(row) ?? row).cost;
  const figure = roughLike(results.map(intervalOf).flatMap(({ mean, high }) => [mean, high]));
  const margin = ({ mean, low, high }: Interval): string =>
    figure(Math.max(high - mean, mean - low));
  return [
    { header, cell: (row) => figure(intervalOf(row).mean) },
    { header: '±95%', cell: (row) => (figuresOf(row)?.exact ? 'exact' : margin(intervalOf(row))) },
  ];
}

async function curve({ budgetCurve, budget: given }: CompareReport): Promise<Page> {
  if (budgetCurve === undefined) return [];
  const { policy, rounds, points } = budgetCurve;
  const figure = roughLike(points.map(({ expectedValue }) => expectedValue.mean));
  const spent = roughLike(points.map(({ meanCost }) => meanCost));
  const added = (at: number): string =>
    at === 0 ? '' : figure(points[at].expectedValue.mean - points[at - 1].expectedValue.mean);
  const rows = await table(
    [...points.keys()],
    [
      { header: 'budget', cell: (at) => exact(points[at].budget) },
      { header: 'mean value', cell: (at) => figure(points[at].expectedValue.mean) },
      { header: 'more', cell: added },
      { header: 'mean cost', cell: (at) => spent(points[at].meanCost) },
      { header: '', align: 'left', cell: (at) => (points[at].budget === given ? 'yours' : '') },
    ],
  );
  return [
    [
      `What other budgets buy, by ${policy}${rounds === null ? '' : ` in ${counted(rounds, 'round')}`}:`,
    ],
    rows,
  ];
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

function heading(report: CompareReport): string {
  const { target, maximum, confidence, results, reachable } = report;
  const limits = limitsText(report);
  const goal = reachable
    ? `All that can be covered, ${exact(maximum)} at most`
    : `Target ${exact(target)} of ${exact(maximum)}`;
  const batches =
    confidence === null
      ? ''
      : `, in batches${limits === undefined ? ` with ${chance(confidence)} confidence` : ''}`;
  const money = limits === undefined ? '' : `, within ${limits}`;
  const basis = results.every((row) => row.exact) ? '' : ` ${runsOf(report)} each.`;
  return `${goal}${money}${batches}.${basis}`;
}

/** What the row saves in cost, or under a budget adds in value. */
function change({ saving, gain, cost, expectedValue }: ComparedPolicy): string {
  const difference = expectedValue ? gain : saving;
  if (!difference) return '';
  if (difference.low === 0 && difference.high === 0) return 'nothing';
  if (difference.low <= 0 && difference.high >= 0) return 'unclear';
  const before = expectedValue ? expectedValue.mean - difference.mean : cost.mean + difference.mean;
  return before > 0 ? `${((100 * difference.mean) / before).toFixed(1)}%` : 'nothing';
}

function overBudget(figures: Figures | undefined): string {
  return figures?.overBudgetProbability === undefined ? '' : chance(figures.overBudgetProbability);
}
