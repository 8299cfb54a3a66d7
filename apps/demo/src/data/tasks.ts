import {
  compare,
  DEFAULTS,
  type CompareOptions,
  inspect,
  plan,
  type CompareReport,
  type InspectReport,
  type PlanReport,
} from '@subcover/engine';
import {
  holdsObservations,
  readHeaders,
  readInstance,
  readObservations,
  writeRoundSheet,
  writeRoundWorkbook,
  type BytesSource,
  type InstanceReading,
  type ObservationsReading,
  type RoundSheet,
} from '@subcover/io';
import type { CoverageModel } from '@subcover/model';
import { InputError } from '@subcover/types';
import { relayProgress, type Listener } from '../work/updates.js';
import type { Files } from './file-store.js';
import { observationsText, type Entry } from './observations.js';
import { planOptionsOf, readOptionsOf } from './options.js';
import type { Picked } from './picked.js';
import type { Project, ReadingChoices } from './project.js';

export type Understood = InstanceReading & { readonly contents: InspectReport };

/** A file that cannot be read yet may still have headers to choose from. */
export interface Reading {
  readonly headers: readonly string[];
  readonly understood?: Understood;
  readonly problem?: string;
}

export interface Planned {
  readonly report: PlanReport;
  readonly warnings: readonly string[];
}

export async function readFiles(
  files: Files,
  choices: ReadingChoices,
  listen: Listener<never>,
): Promise<Reading> {
  listen({ label: 'Reading' });
  const source = files.instance;
  if (source === undefined) return { headers: [] };
  try {
    const reading = await readModel(source, files, choices);
    // The plan reports on its own target.
    const contents = await inspect(reading.model, { target: 0 });
    return { headers: reading.table?.headers ?? [], understood: { ...reading, contents } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { sheet, delimiter, encoding, format } = choices;
    const mayBeTable = format
      ? ['table', 'matrix', 'edges'].includes(format)
      : !/\.json(\.gz)?$/i.test(source.name);
    const headers =
      mayBeTable && source instanceof File
        ? await readHeaders(await sourceOf(source), { sheet, delimiter, encoding }).catch(() => [])
        : [];
    return { headers, problem: error.message };
  }
}

export async function planRound(
  model: CoverageModel,
  { planning, rounds }: Pick<Project, 'planning' | 'rounds'>,
  listen: Listener<never>,
): Promise<Planned> {
  const { rounds: observed, warnings } = await observe(model, rounds);
  const report = await plan(model, {
    ...planOptionsOf(planning),
    observed,
    onProgress: relayProgress(listen),
  });
  return { report, warnings: [...warnings, ...report.warnings] };
}

export interface Comparing extends Pick<Project, 'reading' | 'planning'> {
  readonly files: Files;
}

export function compareRounds(
  model: CoverageModel,
  asked: Comparing & { readonly isCover: boolean },
  listen: Listener<never>,
): Promise<CompareReport> {
  const { policy = DEFAULTS.policy } = asked.planning;
  const rounds = asked.isCover ? [1] : undefined;
  return compared(model, asked, { rounds, policies: [policy, 'greedy'] }, listen);
}

/** Follows the very plan that the settings give on the test log. */
export function testPlan(
  model: CoverageModel,
  asked: Comparing,
  listen: Listener<never>,
): Promise<CompareReport> {
  const { policy = DEFAULTS.policy, rounds = DEFAULTS.rounds } = planOptionsOf(asked.planning);
  return compared(
    model,
    asked,
    { rounds: [rounds], policies: [policy], lowerBound: false },
    listen,
  );
}

async function compared(
  model: CoverageModel,
  { files, reading, planning }: Comparing,
  own: CompareOptions,
  listen: Listener<never>,
): Promise<CompareReport> {
  const options = { ...planOptionsOf(planning), policy: undefined, rounds: undefined };
  const other = files.testOn && (await readModel(files.testOn, {}, reading));
  const onProgress = relayProgress(listen);
  const report = await compare(model, { ...options, ...own, testOn: other?.model, onProgress });
  return { ...report, warnings: [...(other?.warnings ?? []), ...report.warnings] };
}

export async function holdsResults(file: File): Promise<boolean> {
  return sourceOf(file).then(holdsObservations, () => false);
}

/** A sheet or an observations file, read against the project's instance. */
export async function readResults(
  files: Files,
  choices: ReadingChoices,
  file: File,
): Promise<{ rounds: Entry[][]; warnings: readonly string[] }> {
  const { model } = await readModel(files.instance as Picked, files, choices);
  const { rounds, warnings } = await readObservations(await sourceOf(file), model);
  const entries = rounds.map((round) =>
    round.map(({ item, outcome, unknownElements = [] }) => ({
      item: model.itemIds[item],
      covered: [...outcome.map((element) => model.elementIds[element]), ...unknownElements],
    })),
  );
  return { rounds: entries, warnings };
}

/** The round's list as a file to fill in, with every result so far. */
export async function roundSheet(
  model: CoverageModel,
  { items, rounds, draft }: Pick<Project, 'rounds' | 'draft'> & Pick<PlanReport, 'items'>,
  kind: 'csv' | 'xlsx',
): Promise<BlobPart> {
  const indexes = new Map(model.itemIds.map((id, item) => [id, item]));
  const { rounds: known } = await observe(model, [...rounds, draft]);
  const sheet: RoundSheet = {
    observed: known.slice(0, rounds.length),
    begun: known[rounds.length],
    items: items.flatMap((id) => indexes.get(id) ?? []),
  };
  return kind === 'csv' ? writeRoundSheet(model, sheet) : writeRoundWorkbook(model, sheet);
}

function observe(model: CoverageModel, rounds: Project['rounds']): Promise<ObservationsReading> {
  const bytes = new TextEncoder().encode(observationsText(rounds));
  return readObservations({ name: 'observations.json', bytes }, model);
}

async function readModel(
  instance: Picked,
  files: Files,
  choices: ReadingChoices,
): Promise<InstanceReading> {
  const [costs, weights] = await Promise.all(
    [files.costs, files.weights].map((file) => (file instanceof File ? sourceOf(file) : undefined)),
  );
  const source =
    instance instanceof File
      ? await sourceOf(instance)
      : { name: instance.name, files: await Promise.all(instance.files.map(sourceOf)) };
  return readInstance(source, { ...readOptionsOf(choices), costs, weights });
}

async function sourceOf(file: File): Promise<BytesSource> {
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}
