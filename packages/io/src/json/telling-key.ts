import { InputError } from '@subcover/types';
import type { OpenFile } from '../text/open.js';
import { JsonCursor } from './cursor.js';

const ENTRY = '[]';

/** One of our own documents begins with one of these, and need not be read any further. */
export const OUR_KEYS = ['version', 'target', 'elements', 'items', 'log', 'rounds'];

class Told<Answer> extends Error {
  constructor(readonly answer?: Answer) {
    super();
  }
}

/** Walks a JSON file until the walk calls `tell`. A file that is damaged before then tells nothing. */
export function walkUntilTold<Answer>(
  file: OpenFile,
  walk: (json: JsonCursor, tell: (answer?: Answer) => never) => void,
): Answer | undefined {
  const json = new JsonCursor(file);
  try {
    walk(json, (answer) => {
      throw new Told(answer);
    });
  } catch (error) {
    if (error instanceof Told) return error.answer as Answer;
    if (!(error instanceof InputError)) throw error;
  } finally {
    json.close();
  }
  return undefined;
}

/**
 * The first of these keys that a JSON object has, reading no further. In `files.*.mutants`, `*` is
 * any key, and `[]` would be a list's entry. No tool's report has a plain list at its top, so one ends the search.
 */
export function firstTellingKey(file: OpenFile, keys: readonly string[]): string | undefined {
  return walkUntilTold<string>(file, (json, tell) => {
    const search = (paths: readonly string[][], depth: number): void => {
      const enter = (step: string): void => {
        const fitting = paths.filter(
          (path) => path[depth] === step || (path[depth] === '*' && step !== ENTRY),
        );
        const whole = fitting.find((path) => path.length === depth + 1);
        if (whole) tell(whole.join('.'));
        if (fitting.length > 0) search(fitting, depth + 1);
        else if (depth === 1 && step === ENTRY) tell();
        else json.skip();
      };
      if (json.kind() === 'an object') json.entries(enter);
      else if (json.kind() === 'a list') json.list(() => enter(ENTRY));
      else json.skip();
    };
    search(
      keys.map((key) => key.split('.')),
      0,
    );
  });
}
