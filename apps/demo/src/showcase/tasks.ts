import {
  compare,
  preparePolicy,
  type CompareOptions,
  type CompareReport,
  type PolicyName,
} from '@subcover/engine';
import type { CoverageModel } from '@subcover/model';
import { record, type Recording } from '../playback/record.js';
import { relayProgress, type Listener } from '../work/updates.js';
import { RECORDED, ROUNDS, type Common } from './settings.js';

/** A made-up problem, and what its picture needs. */
export interface Scene<Layout> {
  readonly model: CoverageModel;
  readonly layout: Layout;
}

export interface Played<Layout> {
  readonly layout: Layout;
  /** From the settings' trial on. */
  readonly recordings: readonly Recording[];
}

export interface ShowcaseTasks<Settings, Layout> {
  play(settings: Settings, listen: Listener<never>): Promise<Played<Layout>>;
  compare(settings: Settings, listen: Listener<CompareReport>): Promise<CompareReport>;
}

interface Comparing {
  readonly trials: number;
  /** The policies besides tuned and greedy. */
  readonly rivals?: readonly PolicyName[];
}

export function showcaseTasks<Settings extends Common, Layout>(
  sceneOf: (settings: Settings) => Scene<Layout> | Promise<Scene<Layout>>,
  { trials, rivals = [] }: Comparing,
): ShowcaseTasks<Settings, Layout> {
  return {
    async play(settings, listen) {
      const { rounds, mode, seed, trial } = settings;
      const { model, layout } = await sceneOf(settings);
      const onProgress = relayProgress(listen);
      const options = { policy: settings.policy, rounds, mode, seed, onProgress };
      const { policy, worlds } = await preparePolicy(model, options);
      const recordings = Array.from({ length: RECORDED }, (_, at) =>
        record(policy, worlds, trial + at),
      );
      return { layout, recordings };
    },

    // It is made in parts, so that the chart can fill in.
    async compare(settings, listen) {
      const { mode, seed } = settings;
      const { model } = await sceneOf(settings);
      const comparePart = (part: CompareOptions): Promise<CompareReport> => {
        const onProgress = relayProgress(listen, part.policies?.[0]);
        return compare(model, { ...part, mode, seed, trials, onProgress });
      };
      let report = await comparePart({ policies: ['tuned', 'greedy'], rounds: ROUNDS.slice(0, 2) });
      const later: CompareOptions[] = [
        { policies: ['tuned'], rounds: ROUNDS.slice(2) },
        ...rivals.map((rival) => ({ policies: [rival], rounds: ROUNDS })),
      ];
      for (const part of later) {
        listen({ partial: report });
        const { results } = await comparePart({ ...part, lowerBound: false });
        report = { ...report, results: [...report.results, ...results] };
      }
      return report;
    },
  };
}
