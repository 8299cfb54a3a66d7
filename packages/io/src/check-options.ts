import { attemptsFault, RUNS_KINDS } from '@subcover/model/internal';
import { checkAmount, checkProbability, InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import { FORMATS, type Format, type ReadOptions, type TextOptions } from './reading.js';

const TABLES: readonly Format[] = ['table', 'matrix'];

/** An option that a format would ignore is refused, so that nobody relies on it. */
const FORMATS_OF: Partial<Record<keyof ReadOptions, readonly Format[]>> = {
  itemColumn: [...TABLES, 'edges'],
  elementColumn: [...TABLES, 'edges'],
  probabilityColumn: [...TABLES, 'edges', 'mtx'],
  costColumn: TABLES,
  weightColumn: TABLES,
  demandColumn: TABLES,
  attemptsColumn: TABLES,
  within: TABLES,
  runColumn: ['table'],
  distanceColumn: ['table'],
  flagColumn: ['table'],
  split: ['table'],
  splitItems: ['table'],
  transpose: ['matrix', 'mtx'],
  undirected: ['edges', 'mtx'],
  directed: ['edges', 'mtx'],
  header: [...TABLES, 'edges', 'sets', 'cost-sets'],
  comments: ['edges', 'sets', 'cost-sets', 'gmt'],
  branches: ['coverage'],
  hitCounts: ['coverage'],
  sourceRoot: ['coverage'],
  repeats: ['coverage'],
};

const CHOICES = {
  format: FORMATS,
  runs: [...RUNS_KINDS, 'auto'],
  header: ['yes', 'no'],
  repeats: ['runs', 'parts'],
  absent: ['unmeasured', 'nothing'],
} as const;

export function checkTextOptions({ decimal }: TextOptions): void {
  if (decimal === undefined || decimal === '.' || decimal === ',') return;
  throw new InputError(
    '--decimal',
    `${quote(String(decimal))} is not a decimal mark. Give "." or ",".`,
  );
}

export function checkOptions(options: ReadOptions): void {
  const { attempts = 1, within, itemProbability = 1, elementProbability = 1 } = options;
  checkTextOptions(options);
  checkProbability('--item-probability', itemProbability);
  checkProbability('--element-probability', elementProbability);
  if (within !== undefined) checkAmount('--within', within);
  else if (options.distanceColumn) {
    throw new InputError('--distance-column', 'give --within too, to say how far an item reaches.');
  }
  if (options.flagValues !== undefined && !options.flagColumn) {
    throw new InputError('--flag-values', 'give --flag-column too, to say where they are.');
  }
  if (options.directed && options.undirected) {
    throw new InputError('--directed', 'this contradicts --undirected. Give one of them.');
  }
  const fault = attemptsFault(attempts);
  if (fault) throw new InputError('--attempts', fault);
  for (const [option, known] of Object.entries<readonly string[]>(CHOICES)) {
    const given = options[option as keyof typeof CHOICES];
    if (given === undefined || known.includes(given)) continue;
    throw new InputError(
      `--${option}`,
      `${quote(String(given))} is not known. Give one of ${known.join(', ')}.`,
    );
  }
}

export function checkOptionsFit(options: ReadOptions, format: Format, name: string): void {
  for (const [option, formats] of Object.entries(FORMATS_OF)) {
    const value = options[option as keyof ReadOptions];
    if (value === undefined || value === false || value === '' || formats.includes(format))
      continue;
    const flag = `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    const problem = `it is read as ${format}, and ${flag} is for ${formats.join(' or ')}.`;
    throw new InputError(name, `${problem} Leave out ${flag}, or give another --format.`);
  }
}
