import {
  compare,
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
  type ObservedRounds,
  type RoundSheet,
} from '@subcover/io';
import type { CoverageModel } from '@subcover/model';
import { InputError } from '@subcover/types';
import { relayProgress, type Listener } from '../work/updates.js';
import type { Files } from './file-store.js';
import { observationsText, type Entry } from './observations.js';
import { planOptionsOf, readOptionsOf } from './options.js';
import type { Picked } from './picked.js';
import type { PlanningChoices, Project, ReadingChoices } from './project.js';

export type Understood = InstanceReading & { readonly contents: InspectReport };

/** A file that cannot be read yet may still have headers to choose from. */
export interface Reading {
  readonly headers: readonly string[];
  readonly understood?: Understood;
  readonly problem?: string;
}

export interface Planned {
  readonly report: PlanReport;
  readonly observed: ObservedRounds;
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
  const bytes = new TextEncoder().encode(observationsText(rounds));
  const { rounds: observed, warnings } = await readObservations(
    { name: 'observations.json', bytes },
    model,
  );
  const report = await plan(model, {
    ...planOptionsOf(planning),
    observed,
    onProgress: relayProgress(listen),
  });
  return { report, observed, warnings: [...warnings, ...report.warnings] };
}

export interface Comparing {
  readonly planning: PlanningChoices;
  readonly isCover: boolean;
  /** Another log of the same items, which is read in the same way. */
  readonly otherLog?: { readonly file: File; readonly reading: ReadingChoices };
}

export async function compareRounds(
  model: CoverageModel,
  { planning, isCover, otherLog }: Comparing,
  listen: Listener<never>,
): Promise<CompareReport> {
  const { policy = 'tuned', ...options } = planOptionsOf(planning);
  const other =
    otherLog &&
    (await readInstance(await sourceOf(otherLog.file), readOptionsOf(otherLog.reading)));
  const report = await compare(model, {
    ...options,
    testOn: other?.model,
    rounds: isCover ? [1] : undefined,
    policies: [policy, 'greedy'],
    onProgress: relayProgress(listen),
  });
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

export function roundSheet(model: CoverageModel, planned: Planned): string {
  return writeRoundSheet(model, sheetOf(model, planned));
}

export function roundWorkbook(
  model: CoverageModel,
  planned: Planned,
): Promise<Uint8Array<ArrayBuffer>> {
  return writeRoundWorkbook(model, sheetOf(model, planned));
}

function sheetOf(model: CoverageModel, { report, observed }: Planned): RoundSheet {
  const indexes = new Map(model.itemIds.map((id, item) => [id, item]));
  return { observed, items: report.items.flatMap((id) => indexes.get(id) ?? []) };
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
