// The observations file of a module: `{ "item": id, "outcome": any JSON }` for each try.

import { checkAmount, InputError } from '@subcover/types';

export interface Try {
  readonly id: string;
  readonly outcome: unknown;
  readonly cost?: number;
  readonly stopped?: boolean;
}

const SHAPE = 'Give { "version": 1, "rounds": [[{ "item": "id", "outcome": … }]] }.';
const KEYS = ['version', 'rounds', 'unfinished', '$schema'];

/** JSON in which a Set, a Map or a typed array is a list, and a BigInt is its digits. */
export function jsonOf(value: unknown): string {
  return JSON.stringify(value ?? null, (_, part: unknown) => {
    if (typeof part === 'bigint') return String(part);
    return isList(part) ? [...part] : part;
  });
}

export function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** Undefined if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function readTries(
  text: string,
  name: string,
): { rounds: (Try & { place: string })[][]; isUnfinished: boolean } {
  const document = Object(parseJson(text)) as Record<string, unknown>;
  const { version = 1, rounds, unfinished } = document;
  if (version !== 1)
    throw new InputError(
      name,
      `version ${jsonOf(version)} is not known. Give 1, or upgrade subcover.`,
    );
  const isKnown = Object.keys(document).every((key) => KEYS.includes(key));
  if (!isKnown || !Array.isArray(rounds) || !rounds.every(Array.isArray)) {
    throw new InputError(
      name,
      `a module's observations are JSON, and this is not their shape. ${SHAPE}`,
    );
  }
  const read = rounds.map((round: unknown[], at) =>
    round.map((entry, position) => {
      const place = `${name}, rounds[${at}][${position}]`;
      // A coverage function's outcomes may be written as a file's are.
      const { item, covered, outcome = covered } = Object(entry) as Record<string, unknown>;
      const { cost, stopped } = Object(entry) as Partial<Try>;
      if (cost !== undefined) checkAmount(`${place}.cost`, cost);
      if (typeof item === 'string' && outcome !== undefined)
        return { id: item, outcome, cost, stopped, place };
      throw new InputError(place, `a try needs an item and an outcome. ${SHAPE}`);
    }),
  );
  return { rounds: read, isUnfinished: unfinished === true };
}
