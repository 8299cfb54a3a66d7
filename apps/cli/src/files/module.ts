import { pathToFileURL } from 'node:url';
import { problemOf } from '@subcover/core';
import { importInstance } from '@subcover/engine/node';
import { openFileSource } from '@subcover/io/node';
import { InputError, type Instance } from '@subcover/types';
import type { InspectFlags } from '../flags/inspect.js';
import { readingOptions, type ReadingFlags } from '../flags/reading.js';
import { instanceNotation } from '../notation/instance-notation.js';
import type { Rounds } from '../notation/notation.js';
import { warn } from '../terminal/status-line.js';
import { importModule } from './import-module.js';
import { OutcomeSheets } from './outcome-sheets.js';
import { readObserved, underWay } from './read.js';
import type { Subject } from './subject.js';

const SURE_ITEM =
  'only the module knows what would cover everything. Add it there, with withSureItem.';

/** Why a flag cannot go with a module, besides those for reading a file. */
const REFUSED = {
  '--sure-item': SURE_ITEM,
  '--sure-item-cost': SURE_ITEM,
  '--sure-item-id': SURE_ITEM,
  '--test-on': 'it needs a log of past runs to plan from, and not a module.',
};

export async function importSubject(file: string, flags: ReadingFlags): Promise<Subject> {
  checkFlags(flags);
  const module = pathToFileURL(file).href;
  const source = await importModule(file, importInstance);
  const problem = problemOf(source);
  return {
    source,
    reading: { format: 'module', notes: [] },
    itemIds: [...problem.indexesById().keys()],
    costs: problem.charges,
    notation: instanceNotation(source),
    sheets: () => new OutcomeSheets(source, flags.attempts),
    options: { module, attempts: flags.attempts },
    warnings: [],
  };
}

export async function readModuleObserved(
  { source: instance, notation }: Subject,
  flags: InspectFlags,
): Promise<{ rounds: Rounds<unknown>; warnings: string[] }> {
  const files = [...new Set([flags.observed ?? []].flat())];
  const [file, ...more] = files;
  if (file === undefined) return { rounds: [], warnings: [] };
  if (files.every((each) => /\.(csv|tsv|xlsx)$/i.test(each))) {
    const sheets = new OutcomeSheets(instance as Instance<unknown>, flags.attempts);
    const { rounds, warnings } = await readObserved(files, sheets.model, flags);
    return { rounds: sheets.observed(rounds), warnings: [...warnings] };
  }
  if (more.length > 0)
    throw new InputError(
      '--observed',
      "give a module's observations in one JSON file, or as sheets.",
    );
  const source = await openFileSource(file);
  const { rounds, isUnfinished, warnings } = await notation.read(source);
  const all = [...warnings, ...(isUnfinished ? [underWay(source.name, rounds.length)] : [])];
  all.forEach(warn);
  return { rounds, warnings: all };
}

function checkFlags(flags: ReadingFlags): void {
  const forFiles = Object.values(readingOptions())
    .flat()
    .map(({ long = '' }) => long)
    .filter((flag) => flag !== '--format' && flag !== '--attempts')
    .map((flag) => [
      flag,
      'it is for reading a file, and a module makes its own instance. Leave it out.',
    ]);
  for (const [flag, why] of [...forFiles, ...Object.entries(REFUSED)]) {
    const name = flag.slice(2).replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    if (name in flags) throw new InputError(flag, why);
  }
}
