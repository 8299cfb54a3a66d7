// What the tasks make of the project's files and choices.
import { modelWithSureItem, type PlanOptions } from '@subcover/engine';
import { PLANNING_OPTIONS, SURE_ITEM_OPTIONS } from '@subcover/engine/descriptions';
import {
  readInstance,
  type BytesSource,
  type InstanceReading,
  type ReadInstanceOptions,
  type Source,
} from '@subcover/io';
import type { CoverageModel } from '@subcover/model';
import type { OptionDescription } from '@subcover/types';
import type { Files } from './picked.js';
import { ONE_POLICY, READING } from './options/descriptions.js';
import { valuesOf } from './options/values.js';
import type { Picked } from './picked.js';
import type { Choices, Project } from './project.js';

/** The project's settings, with its files at hand. */
export interface Settings extends Pick<Project, 'reading' | 'planning'> {
  readonly files: Files;
}

export async function bytesOf(file: File): Promise<BytesSource> {
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

export async function sourceOf(picked: Picked): Promise<Source> {
  if (picked instanceof File) return bytesOf(picked);
  return { name: picked.name, files: await Promise.all(picked.files.map(bytesOf)) };
}

export async function readModel(picked: Picked, settings: Settings): Promise<InstanceReading> {
  return readInstance(await sourceOf(picked), await readOptionsOf(settings));
}

export function readOptionsOf({ reading, files }: Settings): Promise<ReadInstanceOptions> {
  return optionsOf(READING, reading, files);
}

/** Advice on attempts counts up from the setting, so the engine is told it too. */
export async function planOptionsOf(settings: Settings): Promise<PlanOptions> {
  const { attempts } = valuesOf<ReadInstanceOptions>(READING, settings.reading);
  const described = [...ONE_POLICY, ...PLANNING_OPTIONS];
  return {
    ...(await optionsOf<PlanOptions>(described, settings.planning, settings.files)),
    attempts,
  };
}

/** The model with the sure item, if any of its options asks for it. */
export function modelToPlan(model: CoverageModel, planning: Choices): CoverageModel {
  const asked = valuesOf<{ sureItemCost?: number; sureItemId?: string }>(
    SURE_ITEM_OPTIONS,
    planning,
  );
  if (Object.keys(asked).length === 0) return model;
  const { forbid } = valuesOf<PlanOptions>(PLANNING_OPTIONS, planning);
  return modelWithSureItem(model, { cost: asked.sureItemCost, id: asked.sureItemId, forbid });
}

async function optionsOf<Options>(
  described: readonly OptionDescription[],
  choices: Choices,
  files: Files,
): Promise<Options> {
  const sources: Record<string, Source> = {};
  for (const { name } of described) if (files[name]) sources[name] = await sourceOf(files[name]);
  return { ...valuesOf<Options>(described, choices), ...sources };
}
