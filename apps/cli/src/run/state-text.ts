// An observations file that can grow: each try has a line, and all else that changes comes last.

import { printable } from '@subcover/types/internal';
import { jsonOf, parseJson } from '../notation/json-tries.js';

const START = '{\n  "version": 1,\n  "rounds": [';
const [OPEN, INDENT, CLOSE] = ['\n    [', '\n      ', '\n    ]'];

/** A write is torn only where a disk's block ends. A file that is cut elsewhere may have lost more. */
const BLOCK = 512;

export function stateText(rounds: readonly (readonly string[])[], isUnfinished: boolean): string {
  if (rounds.length === 0) return `${START}]\n}\n`;
  const written = rounds.map((lines) => OPEN + lines.map((line) => INDENT + line).join(','));
  return START + written.join(`${CLOSE},`) + ending(isUnfinished);
}

/** What puts one more try after the last. */
export function addition(line: string, startsRound: boolean): string {
  return `${startsRound ? `${CLOSE},${OPEN}` : ','}${INDENT}${line}`;
}

/** What follows the last try. */
export function ending(isUnfinished: boolean): string {
  return `${CLOSE}\n  ]${isUnfinished ? ',\n  "unfinished": true' : ''}\n}\n`;
}

export function tryLine(members: Record<string, unknown>): string {
  const spaced = (value: unknown): string =>
    Array.isArray(value) ? `[${value.map(jsonOf).join(', ')}]` : jsonOf(value);
  const written = Object.entries(members)
    .filter(([key, value]) => key === 'outcome' || value !== undefined)
    .map(([key, value]) => `"${key}": ${spaced(value)}`);
  return printable(`{ ${written.join(', ')} }`);
}

/** The file up to its last whole try, if a crash or a full disk tore an addition. Otherwise undefined. */
export function withoutTornTry(text: string): string | undefined {
  const size = Buffer.byteLength(text);
  const endsAtBlock = size >= BLOCK && size % BLOCK < ending(true).length;
  if (!endsAtBlock || !text.startsWith(START) || parseJson(text) !== undefined) return undefined;
  const [last, before] = [...text.matchAll(/^ {6}\{ "item": .* \}/gm)].reverse();
  // The last line may end as a try does, and yet be only a part of one.
  return [last, before]
    .flatMap((line) => (line ? text.slice(0, line.index + line[0].length) + ending(true) : []))
    .find((mended) => parseJson(mended) !== undefined);
}
