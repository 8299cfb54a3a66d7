import { historyOf, Simulator } from '@subcover/core';
import { compare, preparePolicy, type ComparedPolicy } from '@subcover/engine';
import { weatherExample, type WeatherExample, type WeatherRun } from '@subcover/examples';
import type { CoverageModel } from '@subcover/model';
import type { PastRuns } from '@subcover/types';
import type { SensorMap } from '../example/tasks.js';
import { recordingOf, type Recording } from '../playback/record.js';
import { relayProgress, type Listener } from '../work/updates.js';
import { TARGET, type Settings } from './settings.js';

/** The fresh runs of the true model that the forecasts are checked on. */
const NEW_RUNS = 1000;

/** What was known before a round, or after the last. */
export interface Belief {
  /** How much each past run counts. */
  readonly weights: readonly number[];
  /** The list that a plan for independent sensors would make of the same results. */
  readonly independentList: readonly number[];
}

export interface LogRun {
  readonly map: SensorMap;
  /** The weather of each past run, and of the new one. No plan is told them. */
  readonly pastWeathers: readonly string[];
  readonly weather: string;
  readonly recording: Recording;
  /** After no round, one round, and so on. */
  readonly beliefs: readonly Belief[];
}

export interface Forecasts {
  readonly logged: number;
  readonly together: ComparedPolicy;
  readonly independent: ComparedPolicy;
}

type Prepared = Awaited<ReturnType<typeof preparePolicy<ArrayLike<number>>>>;

/** By rounds. Finding the plans is the slow part, and they serve for every new run. */
const prepared = new Map<number, readonly [together: Prepared, independent: Prepared]>();

export async function playLog(settings: Settings, listen: Listener<never>): Promise<LogRun> {
  const example = weatherExample();
  const { model, sensors, places, width, runs } = example;
  const options = { target: TARGET, rounds: settings.allowed, onProgress: relayProgress(listen) };
  const plans = prepared.get(settings.allowed) ?? [
    await preparePolicy(model, options),
    await preparePolicy(withoutLog(model), options),
  ];
  prepared.set(settings.allowed, plans);
  const [{ policy, worlds }, { policy: independent }] = plans;

  const { weather, works } = newRun(example, settings);
  const { rounds } = new Simulator(policy, { worlds }).playIn((item) =>
    works[item] ? sensors[item].places : [],
  );
  const log = policy.instance.worlds as PastRuns<ArrayLike<number>>;
  const beliefs = [...rounds.keys(), rounds.length].map((count): Belief => {
    const seen = rounds.slice(0, count);
    const next =
      count < rounds.length && independent.nextRound(historyOf(independent.instance, seen));
    return { weights: [...log.weights(seen.flat())], independentList: next ? [...next.items] : [] };
  });
  return {
    map: { sensors, places, width, ids: model.itemIds, costs: [...model.costs] },
    pastWeathers: runs.map((run) => run.weather.name),
    weather: weather.name,
    recording: recordingOf(policy, rounds),
    beliefs,
  };
}

export async function checkForecasts(rounds: number, listen: Listener<never>): Promise<Forecasts> {
  const { model, runs } = weatherExample();
  const testOn = weatherExample({ from: runs.length, runs: NEW_RUNS }).model;
  const resultOf = async (source: CoverageModel, name: string): Promise<ComparedPolicy> => {
    const onProgress = relayProgress(listen, name);
    const options = { target: TARGET, rounds: [rounds], lowerBound: false, testOn, onProgress };
    return (await compare(source, options)).results[0];
  };
  return {
    logged: runs.length,
    together: await resultOf(model, 'together'),
    independent: await resultOf(withoutLog(model), 'independent'),
  };
}

/** Each sensor keeps its share of working runs, as a chance of its own. */
function withoutLog(model: CoverageModel): CoverageModel {
  return { ...model, log: undefined };
}

/** Of the runs that come after the log and have the chosen weather, the one with this number. */
function newRun(example: WeatherExample, { weather, run: number }: Settings): WeatherRun {
  for (let at = example.runs.length, left = number; ; at++) {
    const run = example.run(at);
    if ((weather === 'any' || run.weather.name === weather) && left-- === 0) return run;
  }
}
