import type { ObservedRounds } from '@subcover/io';
import { modelToPlan } from '../commands/engine-options.js';
import type { InspectFlags } from '../flags/inspect.js';
import type { ReadingFlags } from '../flags/reading.js';
import type { RunFlags } from '../flags/shared.js';
import { modelNotation } from '../notation/model-notation.js';
import type { Rounds } from '../notation/notation.js';
import { importSubject, readModuleObserved } from './module.js';
import { readModel, readObserved } from './read.js';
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
    reading,
    itemIds,
    costs,
    notation,
    sheets: () => ({ model, recorded: (rounds) => rounds as ObservedRounds }),
    options: { attempts: flags.attempts },
    warnings: reading.warnings,
  };
}

export type Observed = Pick<Subject, 'warnings'> & { readonly rounds: Rounds<unknown> };

/** What `--observed` records, in the subject's own outcomes. */
export function readSubjectObserved(subject: Subject, flags: InspectFlags): Promise<Observed> {
  const { model } = subject;
  return model ? readObserved(flags.observed, model, flags) : readModuleObserved(subject, flags);
}
