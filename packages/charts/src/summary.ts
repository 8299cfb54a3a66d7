import {
  adaptiveResults,
  limitedResults,
  type Comparison,
  type ComparisonResult,
  type Interval,
  type RoundsResult,
} from './comparison.js';
import { formatAmount, formatChance, formatLike, formatRounds, formatShare } from './format.js';

export interface SummaryOptions {
  /** The policy to speak of. Default: the first that has a limit on rounds. */
  readonly policy?: string;
}

/**
 * What another round is worth, in a plain sentence. A second one follows if the target was
 * sometimes missed, since a cost then buys less than it seems to.
 */
export function plainSummary(comparison: Comparison, options: SummaryOptions = {}): string {
  const limited = limitedResults(comparison);
  const names = [options.policy, ...comparison.results.map(({ policy }) => policy)];
  const policy = names.find((name) => limited.some((result) => result.policy === name));
  const [first, second] = limited.filter((result) => result.policy === policy);
  const adaptive = adaptiveResults(comparison).at(0);

  if (second) return `${anotherRound(first, second)}.${misses([first, second])}`;
  if (first && adaptive) return `${againstAdaptive(first, adaptive)}.${misses([first, adaptive])}`;
  const only = first ?? adaptive;
  return only ? `${alone(only)}.${misses([only])}` : 'There are no results to compare.';
}

function anotherRound(fewer: RoundsResult, more: RoundsResult): string {
  const step =
    fewer.rounds === 1 && more.rounds === 2
      ? 'A second round'
      : `Going from ${formatRounds(fewer.rounds)} to ${more.rounds}`;
  const [from, to] = toldApart(fewer.cost.mean, more.cost.mean);
  const paired = more.saving?.overRounds === fewer.rounds ? more.saving : undefined;
  const change = changeOf(fewer.cost, more.cost, paired);
  if (change === 'same') return `${step} saves nothing: the average cost stays at ${from}`;
  if (change === 'unclear') {
    return `${step} makes no clear difference: average costs of ${from} and ${to} are within sampling error`;
  }
  const share = shareOf(fewer.cost, more.cost);
  return change === 'lower'
    ? `${step} saves ${share}: the average cost falls from ${from} to ${to}`
    : `${step} saves nothing: the average cost rises from ${from} to ${to}`;
}

/** Three figures are enough for a sentence, unless they hide the difference. */
function toldApart(...amounts: [number, number]): string[] {
  const written = [3, 4, 5].map((figures) => amounts.map(formatLike(amounts, figures)));
  return written.find(([one, other]) => one !== other) ?? written[0];
}

function againstAdaptive(result: RoundsResult, adaptive: ComparisonResult): string {
  const other = `${adaptive.policy}, which re-plans after every item`;
  const relation = {
    same: () => 'the same as',
    unclear: () => 'within sampling error of',
    lower: () => `${shareOf(adaptive.cost, result.cost)} less than`,
    higher: () =>
      adaptive.cost.mean > 0 ? `${shareOf(adaptive.cost, result.cost)} more than` : 'more than',
  }[changeOf(adaptive.cost, result.cost)];
  return `${alone(result)}, ${relation()} ${other}`;
}

function alone({ policy, rounds, cost }: ComparisonResult): string {
  const how = rounds === null ? 'Re-planning after every item' : `With ${formatRounds(rounds)}`;
  return `${how}, ${policy} costs ${formatAmount(cost.mean)} on average`;
}

/** Without an estimate of the difference itself, the two costs are taken as independent. */
function changeOf(
  from: Interval,
  to: Interval,
  paired?: Interval,
): 'same' | 'unclear' | 'lower' | 'higher' {
  const difference = to.mean - from.mean;
  if (new Set(toldApart(from.mean, to.mean)).size === 1) return 'same';
  const width = paired
    ? paired.high - paired.low
    : Math.hypot(from.high - from.low, to.high - to.low);
  if (!(Math.abs(difference) > width / 2)) return 'unclear';
  return difference < 0 ? 'lower' : 'higher';
}

function shareOf(from: Interval, to: Interval): string {
  return formatShare(Math.abs(to.mean - from.mean) / from.mean);
}

function misses(results: readonly ComparisonResult[]): string {
  if (results.every(({ successProbability }) => successProbability === 1)) return '';
  const chances = results.map(({ successProbability }) => formatChance(successProbability));
  if (new Set(chances).size === 1) return ` The target is reached in ${chances[0]} of trials.`;
  const [one, other] = results.map(({ policy, rounds }) =>
    rounds === null ? policy : formatRounds(rounds),
  );
  return ` The target is reached in ${chances[0]} of trials with ${one} and ${chances[1]} with ${other}.`;
}
