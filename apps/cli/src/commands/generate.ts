import {
  edificeInstance,
  edificeSize,
  instanceJson,
  missingElement,
  missingElementSize,
  type InstanceSize,
} from '@subcover/edifice';
import { randomExample, sensorExample } from '@subcover/examples';
import { writeInstance } from '@subcover/io';
import { writeFileAtomic } from '@subcover/io/node';
import { InputError, LimitError } from '@subcover/types';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { checkOutput } from '../files/check-output.js';
import type { GenerateFlags } from '../flags/generate.js';
import { inChunks } from '../files/chunks.js';
import { printPieces } from '../terminal/output.js';
import { exact } from '@subcover/types/internal';

/** At about ten bytes a pair, half a gigabyte. */
const MOST_PAIRS = 50_000_000;

const SHAPE_FLAGS = ['size', 'levels', 'items', 'elements', 'pairs', 'probability'] as const;

interface Kind {
  readonly takes: readonly (typeof SHAPE_FLAGS)[number][];
  json(flags: GenerateFlags): Iterable<string>;
}

const KINDS = new Map<string, Kind>(
  Object.entries({
    sensors: {
      takes: ['size', 'items', 'elements', 'probability'],
      json: (flags) => writeInstance(sensorExample({ items: flags.size, ...flags }).model),
    },
    random: {
      takes: ['size', 'items', 'elements', 'pairs', 'probability'],
      json: (flags) => writeInstance(randomExample({ items: flags.size, ...flags })),
    },
    edifice: {
      takes: ['size', 'levels'],
      json({ size = missing('--size', 5), levels = missing('--levels', 2) }) {
        checkFits(`edifice --size ${size} --levels ${levels}`, edificeSize({ size, levels }));
        return instanceJson(edificeInstance({ size, levels }));
      },
    },
    'missing-element': {
      takes: ['size'],
      json({ size = missing('--size', 20) }) {
        checkFits(`missing-element --size ${size}`, missingElementSize({ size }));
        return instanceJson(missingElement({ size }));
      },
    },
  } satisfies Record<string, Kind>),
);

export async function runGenerate(name: string, flags: GenerateFlags): Promise<ExitStatus> {
  const kind = KINDS.get(name);
  if (kind === undefined) {
    throw new InputError(
      name,
      `there is no such kind. Give one of ${[...KINDS.keys()].join(', ')}.`,
    );
  }
  const stray = SHAPE_FLAGS.find((flag) => flags[flag] !== undefined && !kind.takes.includes(flag));
  if (stray !== undefined) {
    throw new InputError(
      `--${stray}`,
      `${name} does not take it. Give --${kind.takes.join(', --')}.`,
    );
  }
  const { output, overwrite } = flags;
  if (output === undefined || output === '-') {
    await printPieces(inChunks(jsonOf(kind, flags)));
  } else {
    checkOutput(output, { overwrite });
    await writeFileAtomic(output, inChunks(jsonOf(kind, flags)), { overwrite });
  }
  return EXIT.answer;
}

/** The library names a bad option as code spells it, and the user typed a flag. */
function jsonOf(kind: Kind, flags: GenerateFlags): Iterable<string> {
  try {
    return kind.json(flags);
  } catch (error) {
    if (!(error instanceof InputError && kind.takes.some((flag) => flag === error.place)))
      throw error;
    throw new InputError(`--${error.place}`, error.problem);
  }
}

function missing(flag: string, example: number): never {
  throw new InputError(flag, `this kind needs it. Give, for example, ${flag} ${example}.`);
}

function checkFits(place: string, { items, elements, pairs }: InstanceSize): void {
  if (pairs <= MOST_PAIRS) return;
  const many = (count: number): string =>
    count < 1e15 ? count.toLocaleString('en-US') : 'over 10^15';
  throw new LimitError(
    place,
    `it has ${many(items)} items, ${many(elements)} elements and ${many(pairs)} pairs of an ` +
      `outcome and an element, too many for a file: the limit is ${exact(MOST_PAIRS)} pairs. ` +
      'Make it smaller, or simulate it with @subcover/edifice, which needs no file.',
  );
}
