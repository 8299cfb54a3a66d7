import { chance, limitsText, rough, roughLike } from '@subcover/types/internal';
import { caseName, evidenceOf, TOO_FEW_RUNS } from './basis.js';
import {
  adaptiveResults,
  limitedResults,
  type Comparison,
  type ComparisonResult,
  type Interval,
  type RoundsResult,
} from './comparison.js';
import { formatRounds, formatShare } from './format.js';
import { hasTarget, isByValue, measureOf, targetName } from './goal.js';

export interface SummaryOptions {
  /** The policy to speak of. Default: the first that has a limit on rounds. */
  readonly policy?: string;
}

/**
 * What another round is worth, in a plain sentence. Others follow if the target was sometimes
 * missed, since a cost then buys less than it seems to, and if the log had too few runs.
 */
export function plainSummary(comparison: Comparison, options: SummaryOptions = {}): string {
  const limited = limitedResults(comparison);
  const names = [options.policy, ...comparison.results.map(({ policy }) => policy)];
  const policy = names.find((name) => limited.some((result) => result.policy === name));
  const [first, second] = limited.filter((result) => result.policy === policy);
  const adaptive = adaptiveResults(comparison).at(0);

  const subjects = [first, second ?? adaptive].filter((result) => result !== undefined);
  if (subjects.length === 0) return 'There are no results to compare.';

  const finding = second
    ? anotherRound(comparison, first, second)
    : first && adaptive
      ? againstAdaptive(comparison, first, adaptive)
      : alone(comparison, subjects[0]);
  const doubt = comparison.basis === 'too-few-runs' ? ` ${TOO_FEW_RUNS}` : '';
  return `${finding}.${misses(comparison, subjects)}${doubt}`;
}

function anotherRound(comparison: Comparison, fewer: RoundsResult, more: RoundsResult): string {
  const { name, of } = measureOf(comparison);
  const step =
    fewer.rounds === 1 && more.rounds === 2
      ? 'A second round'
      : `Going from ${formatRounds(fewer.rounds)} to ${more.rounds}`;
  const [verb, better, difference] =
    name === 'cost' ? ['saves', 'lower', more.saving] : ['adds', 'higher', more.gain];
  const [from, to] = toldApart(of(fewer).mean, of(more).mean);
  const paired = difference?.overRounds === fewer.rounds ? difference : undefined;
  const change = changeOf(of(fewer), of(more), paired);
  const average = `${within(comparison)}the average ${name}`;
  if (change === 'same') return `${step} ${verb} nothing: ${average} stays at ${from}`;
  if (change === 'unclear') {
    return `${step} makes no clear difference: ${within(comparison)}average ${name}s of ${from} and ${to} are within sampling error`;
  }
  const share =
    change !== better ? 'nothing' : of(fewer).mean > 0 ? shareOf(of(fewer), of(more)) : name;
  return `${step} ${verb} ${share}: ${average} ${change === 'lower' ? 'falls' : 'rises'} from ${from} to ${to}`;
}

function within(comparison: Comparison): string {
  return isByValue(comparison) ? `with ${limitsText(comparison)}, ` : '';
}

/** Three figures are enough for a sentence, unless they hide the difference. */
function toldApart(...amounts: [number, number]): string[] {
  const written = [3, 4, 5].map((figures) => amounts.map(roughLike(amounts, figures)));
  return written.find(([one, other]) => one !== other) ?? written[0];
}

function againstAdaptive(
  comparison: Comparison,
  result: RoundsResult,
  adaptive: ComparisonResult,
): string {
  const [own, theirs] = [result, adaptive].map(measureOf(comparison).of);
  const other = `${adaptive.policy}, which re-plans after every item`;
  const relation = {
    same: () => 'the same as',
    unclear: () => 'within sampling error of',
    lower: () => `${shareOf(theirs, own)} less than`,
    higher: () => (theirs.mean > 0 ? `${shareOf(theirs, own)} more than` : 'more than'),
  }[changeOf(theirs, own)];
  return `${alone(comparison, result)}, ${relation()} ${other}`;
}

function alone(comparison: Comparison, result: ComparisonResult): string {
  const { policy, rounds } = result;
  const how = rounds === null ? 'Re-planning after every item' : `With ${formatRounds(rounds)}`;
  const mean = rough(measureOf(comparison).of(result).mean);
  return isByValue(comparison)
    ? `${how}, ${policy} gets an average value of ${mean} from ${limitsText(comparison)}`
    : `${how}, ${policy} costs ${mean} on average`;
}

/** Without an estimate of the difference itself, the two means are taken as independent. */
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

function misses(comparison: Comparison, results: readonly ComparisonResult[]): string {
  if (!hasTarget(comparison) || results.every(({ successProbability }) => successProbability === 1))
    return '';
  const chances = results.map(({ successProbability }) => chance(successProbability));
  const lead = ` The ${targetName(comparison)} is reached in ${chances[0]} of ${caseName(evidenceOf(comparison))}s`;
  if (new Set(chances).size === 1) return `${lead}.`;
  const [one, other] = results.map(({ policy, rounds }) =>
    rounds === null ? policy : formatRounds(rounds),
  );
  return `${lead} with ${one} and ${chances[1]} with ${other}.`;
}
