import {
  compare,
  type ComparedPolicy,
  type CompareOptions,
  type CompareReport,
} from '@subcover/engine';
import { workerPool } from '@subcover/engine/node';
import { sensorExample } from '@subcover/examples';
import { modelOf, type Case, type Context } from '../suite.js';
import { figure, percent, table } from '../table.js';

const ROUNDS = [1, 2, 3, 6];

/** The published policies take far longer over a trial. */
const TUNED_TRIALS = 10_000;
const OTHER_TRIALS = 500;

export async function cost({ suite }: Context): Promise<void> {
  const row = table('Mean cost', [
    'Case',
    'Policy',
    ...ROUNDS.map(roundsLabel),
    'greedy',
    'Lower bound',
  ]);
  for (const each of suite.main) {
    const tuned = await compared(each, {
      policies: ['tuned'],
      rounds: ROUNDS,
      trials: TUNED_TRIALS,
    });
    const published = await compared(each, {
      policies: ['score', 'greedy'],
      rounds: ROUNDS,
      trials: OTHER_TRIALS,
    });
    const bound = tuned.lowerBound ? figure(tuned.lowerBound.value, 3) : 'none';
    row(
      each.name,
      'tuned',
      ...of(tuned, 'tuned').map(withMargin),
      ...of(published, 'greedy').map(withMargin),
      bound,
    );
    row('', 'score', ...of(published, 'score').map(withMargin), '', '');
  }
}

export async function others({ suite }: Context): Promise<void> {
  const rounds = [1, 2, 3];
  const row = table('Other cases: tuned against score', ['Case', ...rounds.map(roundsLabel)]);
  for (const each of suite.others) {
    const report = await compared(each, {
      policies: ['tuned', 'score'],
      rounds,
      trials: OTHER_TRIALS,
    });
    row(each.name, ...againstScore(report));
  }
}

export async function sensors(): Promise<void> {
  const row = table('Generated sensor fields: tuned against score', [
    'Field',
    ...ROUNDS.map(roundsLabel),
  ]);
  for (const items of [40, 120, 400]) {
    const report = await compare(sensorExample({ items }).model, {
      policies: ['tuned', 'score'],
      rounds: ROUNDS,
      trials: 4 * OTHER_TRIALS,
      executor: workerPool(),
    });
    row(`${items} sensors`, ...againstScore(report));
  }
}

export async function batch({ suite }: Context): Promise<void> {
  const rounds = [1, 2, 3];
  const row = table('Batch mode at 95%: mean cost, and chance of success', [
    'Case',
    'Policy',
    ...rounds.map(roundsLabel),
  ]);
  for (const each of [suite.main[0], suite.main[2]]) {
    const options = {
      policies: ['tuned', 'score'],
      rounds,
      mode: 'batch',
      trials: 2 * OTHER_TRIALS,
    } as const;
    const report = await compared(each, options);
    for (const policy of options.policies) {
      const cells = of(report, policy).map(
        (result) => `${figure(result.cost.mean)}, ${percent(result.successProbability)}`,
      );
      row(policy === 'tuned' ? each.name : '', policy, ...cells);
    }
  }
}

async function compared(each: Case, options: CompareOptions): Promise<CompareReport> {
  return compare(await modelOf(each), { ...options, target: each.target, executor: workerPool() });
}

function of({ results }: CompareReport, policy: string): ComparedPolicy[] {
  return results.filter((result) => result.policy === policy);
}

function withMargin({ cost }: ComparedPolicy): string {
  return `${figure(cost.mean)} ± ${figure(cost.high - cost.mean, 2)}`;
}

function againstScore(report: CompareReport): string[] {
  const score = of(report, 'score');
  return of(report, 'tuned').map(
    ({ cost }, at) => `${figure(cost.mean)} (${percent(cost.mean / score[at].cost.mean - 1)})`,
  );
}

function roundsLabel(rounds: number): string {
  return rounds === 1 ? '1 round' : `${rounds} rounds`;
}
