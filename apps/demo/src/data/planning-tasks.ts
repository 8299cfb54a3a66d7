import {
  compare,
  DEFAULTS,
  plan,
  type CompareOptions,
  type CompareReport,
  type PlanReport,
} from '@subcover/engine';
import {
  readObservations,
  writeRoundSheet,
  writeRoundWorkbook,
  type ObservationsReading,
  type RoundSheet,
} from '@subcover/io';
import type { CoverageModel } from '@subcover/model';
import { relayProgress, type Listener } from '../work/updates.js';
import { observationsText } from './observations.js';
import type { Project } from './project.js';
import { modelToPlan, planOptionsOf, readModel, type Settings } from './sources.js';

export interface Planned {
  readonly report: PlanReport;
  readonly warnings: readonly string[];
  /** Present if the plan is for more than the file's own items. */
  readonly model?: CoverageModel;
}

export async function planRound(
  read: CoverageModel,
  asked: Settings & Pick<Project, 'rounds'>,
  listen: Listener<never>,
): Promise<Planned> {
  const model = modelToPlan(read, asked.planning);
  const { rounds: observed, warnings } = await observe(model, asked.rounds);
  const onProgress = relayProgress(listen);
  const report = await plan(model, { ...(await planOptionsOf(asked)), observed, onProgress });
  return { report, warnings: [...warnings, ...report.warnings], ...(model !== read && { model }) };
}

/** Sets the chosen policy against greedy, with these rounds or else the usual ones. */
export async function compareRounds(
  model: CoverageModel,
  asked: Settings & Pick<CompareOptions, 'rounds'>,
  listen: Listener<never>,
): Promise<CompareReport> {
  const { policy = DEFAULTS.policy } = await planOptionsOf(asked);
  return compared(model, asked, { rounds: asked.rounds, policies: [policy, 'greedy'] }, listen);
}

/** Follows the very plan that the settings give on the test log. */
export async function testPlan(
  model: CoverageModel,
  settings: Settings,
  listen: Listener<never>,
): Promise<CompareReport> {
  const { policy = DEFAULTS.policy, rounds = DEFAULTS.rounds } = await planOptionsOf(settings);
  const own = { rounds: [rounds], policies: [policy], lowerBound: false };
  return compared(model, settings, own, listen);
}

async function compared(
  model: CoverageModel,
  settings: Settings,
  own: CompareOptions,
  listen: Listener<never>,
): Promise<CompareReport> {
  const { files, planning } = settings;
  const options = { ...(await planOptionsOf(settings)), policy: undefined, rounds: undefined };
  const other = files.testOn && (await readModel(files.testOn, settings));
  const report = await compare(modelToPlan(model, planning), {
    ...options,
    ...own,
    testOn: other?.model,
    onProgress: relayProgress(listen),
  });
  return { ...report, warnings: [...(other?.warnings ?? []), ...report.warnings] };
}

/** The round's list as a file to fill in, with every result so far. */
export async function roundSheet(
  model: CoverageModel,
  {
    items,
    limits,
    rounds,
    draft,
  }: Pick<Project, 'rounds' | 'draft'> & Pick<PlanReport, 'items' | 'limits'>,
  kind: 'csv' | 'xlsx',
): Promise<BlobPart> {
  const indexes = new Map(model.itemIds.map((id, item) => [id, item]));
  const { rounds: known } = await observe(model, [...rounds, draft]);
  const sheet: RoundSheet = {
    observed: known.slice(0, rounds.length),
    begun: known[rounds.length],
    items: items.flatMap((id) => indexes.get(id) ?? []),
    limits,
  };
  return kind === 'csv' ? writeRoundSheet(model, sheet) : writeRoundWorkbook(model, sheet);
}

function observe(model: CoverageModel, rounds: Project['rounds']): Promise<ObservationsReading> {
  const bytes = new TextEncoder().encode(observationsText(rounds));
  return readObservations({ name: 'observations.json', bytes }, model);
}
