import { greedyPolicy } from '@subcover/core';
import { simulate } from '@subcover/analysis';
import { randomSource } from '@subcover/distributions';
import type { PlanReport } from '@subcover/engine';
import { modelInstance } from '@subcover/io';
import { timeCommand } from '../command.js';
import { argumentsOf, modelOf, type Context } from '../suite.js';
import { figure, table } from '../table.js';

export async function sure({ suite }: Context): Promise<void> {
  const row = table('Sure items', ['File', 'Best known', 'tuned', 'greedy', 'Seconds']);
  const random = randomSource(1);
  for (const each of suite.sure) {
    const { seconds, output } = timeCommand('plan', ...argumentsOf(each), '--json');
    const { expectedCost } = JSON.parse(output) as PlanReport;
    const policy = greedyPolicy(modelInstance(await modelOf(each)), { random });
    const { cost } = simulate(policy, { trials: 1, worlds: random });
    row(
      each.name,
      String(each.best ?? ''),
      figure(expectedCost.mean),
      figure(cost.mean),
      seconds.toFixed(1),
    );
  }
}
