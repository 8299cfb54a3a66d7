import {
  compare,
  preparePolicy,
  type CompareOptions,
  type CompareReport,
  type RunOptions,
} from '@subcover/engine';
import { sensorExample, type SensorExample } from '@subcover/examples';
import { record, type Recording } from '../playback/record.js';
import { relayProgress, type Listener } from '../work/updates.js';
import { RECORDED, ROUNDS, type Scene, type Settings } from './settings.js';

const TRIALS = 500;

/** The comparison is made in parts, so that the chart can fill in. The first gives the sentence. */
const FIRST_PART: CompareOptions = { policies: ['tuned', 'greedy'], rounds: [1, 2] };
const LATER_PARTS: readonly CompareOptions[] = [
  { policies: ['tuned'], rounds: ROUNDS.slice(2) },
  { policies: ['score'], rounds: ROUNDS },
  { policies: ['reduce'], rounds: ROUNDS },
];

export interface SensorMap extends Omit<SensorExample, 'model'> {
  readonly ids: readonly string[];
  readonly costs: readonly number[];
}

export interface ExampleRun {
  readonly map: SensorMap;
  /** From the settings' trial on. */
  readonly recordings: readonly Recording[];
}

export async function playExample(
  settings: Settings,
  listen: Listener<never>,
): Promise<ExampleRun> {
  const { model, ...layout } = exampleOf(settings);
  const { policy, worlds } = await preparePolicy(model, {
    ...optionsOf(settings),
    policy: settings.policy,
    rounds: settings.rounds,
    onProgress: relayProgress(listen),
  });
  const map = { ...layout, ids: model.itemIds, costs: [...model.costs] };
  const recordings = Array.from({ length: RECORDED }, (_, at) =>
    record(policy, worlds, settings.trial + at),
  );
  return { map, recordings };
}

export async function compareExample(
  scene: Scene,
  listen: Listener<CompareReport>,
): Promise<CompareReport> {
  const { model } = exampleOf(scene);
  const comparePart = (part: CompareOptions): Promise<CompareReport> =>
    compare(model, {
      ...optionsOf(scene),
      ...part,
      trials: TRIALS,
      onProgress: relayProgress(listen, part.policies?.[0]),
    });
  let report = await comparePart(FIRST_PART);
  for (const part of LATER_PARTS) {
    listen({ partial: report });
    const { results } = await comparePart({ ...part, lowerBound: false });
    report = { ...report, results: [...report.results, ...results] };
  }
  return report;
}

function exampleOf({ reliability, seed }: Scene): SensorExample {
  return sensorExample({
    items: 90,
    elements: 150,
    aspect: 1.6,
    probability: reliability / 100,
    seed,
  });
}

function optionsOf({ target, mode, seed }: Scene): RunOptions {
  return { target: `${target}%`, mode, seed };
}
