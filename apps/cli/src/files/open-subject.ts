import { modelToPlan } from '../commands/engine-options.js';
import type { ReadingFlags } from '../flags/reading.js';
import type { RunFlags } from '../flags/shared.js';
import { modelNotation } from '../notation/model-notation.js';
import { importSubject } from './module.js';
import { readModel } from './read.js';
import type { Subject } from './subject.js';

export async function openSubject(file: string, flags: RunFlags & ReadingFlags): Promise<Subject> {
  if (flags.format === 'module') return importSubject(file, flags);
  const reading = await readModel(file, flags);
  const model = modelToPlan(reading.model, flags);
  const { itemIds, costs } = model;
  const notation = modelNotation(model, flags);
  return {
    source: model,
    model,
    itemIds,
    costs,
    notation,
    options: { attempts: flags.attempts },
    warnings: reading.warnings,
  };
}
