import { Simulator } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import { modelInstance } from '@subcover/model';
import { tune, tunedPolicy, type Tuning } from '@subcover/planner';
import type { Instance } from '@subcover/types';
import { modelOf, type Context } from '../suite.js';
import { figure, table } from '../table.js';

/** The median of this many stretches of trials is reported, which leaves out the warm-up. */
const STRETCHES = 5;

const OPTIONS = { rounds: 3, random: randomSource(1).derive('policy') };

/** `tuned` with nothing but forecast orders, which is what it can also run without closed forms. */
const BY_FORECAST = { kind: 'forecast', pace: 0.5 } as const;
const FORECAST_ONLY: Tuning = {
  strategy: { rounds: 3, first: BY_FORECAST, middle: BY_FORECAST, last: BY_FORECAST },
};

export async function trial({ suite }: Context): Promise<void> {
  const row = table('One three-round trial on one thread, in ms', [
    'Case',
    'tuned',
    'Forecast orders, closed form',
    'Forecast orders, sampled',
    'Sampled over closed form',
  ]);
  for (const each of suite.main) {
    const instance = modelInstance(await modelOf(each), { target: each.target });
    const tuned = millisecondsPerTrial(instance, tune(instance, OPTIONS), 2000);
    const closed = millisecondsPerTrial(instance, FORECAST_ONLY, 2000);
    const sampled = millisecondsPerTrial(withoutShortcuts(instance), FORECAST_ONLY, 25);
    row(each.name, ...[tuned, closed, sampled, sampled / closed].map((value) => figure(value, 2)));
  }
}

function millisecondsPerTrial<Outcome>(
  instance: Instance<Outcome>,
  tuning: Tuning,
  trials: number,
): number {
  const policy = tunedPolicy(instance, { ...OPTIONS, tuning });
  const simulator = new Simulator(policy, { worlds: randomSource(1).derive('worlds') });
  const length = trials / STRETCHES;
  const times = Array.from({ length: STRETCHES }, (_, stretch) => {
    const started = performance.now();
    simulator.run(stretch * length, (stretch + 1) * length);
    return (performance.now() - started) / length;
  });
  return times.sort((a, b) => a - b)[STRETCHES >> 1];
}

function withoutShortcuts<Outcome>(instance: Instance<Outcome>): Instance<Outcome> {
  return { ...instance, objective: { ...instance.objective, shortcuts: undefined } };
}
