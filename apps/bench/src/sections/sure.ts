import { simulate } from '@subcover/analysis';
import { greedyPolicy } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import type { PlanReport } from '@subcover/engine';
import { modelInstance } from '@subcover/model';
import { timeCommand } from '../command.js';
import { argumentsOf, modelOf, type Context } from '../suite.js';
import { figure, percent, table } from '../table.js';

const inFull = (cost: number): string => figure(cost, 9);

export async function sure({ suite }: Context): Promise<void> {
  const row = table('Sure items', ['File', 'Best known', 'tuned', 'Gap', 'greedy', 'CPU seconds']);
  const random = randomSource(1);
  for (const each of suite.sure) {
    const { cpuSeconds, output } = timeCommand('plan', ...argumentsOf(each), '--json');
    const { expectedCost } = JSON.parse(output) as PlanReport;
    const policy = greedyPolicy(modelInstance(await modelOf(each)), { random });
    const { cost } = simulate(policy, { trials: 1, worlds: random });
    row(
      each.name,
      each.best ? inFull(each.best) : '',
      inFull(expectedCost.mean),
      each.best ? percent(expectedCost.mean / each.best - 1, 2) : '',
      inFull(cost.mean),
      cpuSeconds.toFixed(1),
    );
  }
}
