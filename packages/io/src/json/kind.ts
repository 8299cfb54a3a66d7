import { InputError } from '@subcover/types';
import type { OpenFile } from '../text/open.js';
import { JsonCursor } from './cursor.js';

export type JsonKind = 'lists' | 'Istanbul JSON' | 'coverage.py JSON' | 'mutation report';

/** These begin one of our own documents, unless they hold a list of ids. */
const OUR_KEYS = ['version', 'target', 'elements', 'items', 'log', 'rounds'];
const FILE_KEYS = new Map<string, JsonKind>([
  ['mutants', 'mutation report'],
  ['executed_lines', 'coverage.py JSON'],
  ['contexts', 'coverage.py JSON'],
]);

class Told extends Error {
  constructor(readonly kind?: JsonKind) {
    super();
  }
}

/** Which other program's JSON this is, if any. It reads only as far as the first key that tells. */
export function foreignJsonKind(file: OpenFile): JsonKind | undefined {
  const json = new JsonCursor(file);
  const tell = (kind?: JsonKind): never => {
    throw new Told(kind);
  };
  const inside = (visit: (key: string) => void): void =>
    json.kind() === 'an object' ? json.entries(visit) : json.skip();
  try {
    json.entries((key) => {
      if (json.kind() === 'a list') {
        json.list(() =>
          tell(
            ['text', 'a literal'].includes(json.kind()) && key !== 'items' && key !== 'rounds'
              ? 'lists'
              : undefined,
          ),
        );
      } else if (OUR_KEYS.includes(key)) tell();
      else if (key === 'files') {
        inside(() =>
          inside((own) => (FILE_KEYS.has(own) ? tell(FILE_KEYS.get(own)) : json.skip())),
        );
      } else {
        const istanbul = (own: string): void =>
          own === 'statementMap' || own === 's' ? tell('Istanbul JSON') : json.skip();
        inside((own) => (own === 'data' ? inside(istanbul) : istanbul(own)));
      }
    });
  } catch (error) {
    if (error instanceof Told) return error.kind;
    if (!(error instanceof InputError)) throw error;
  } finally {
    json.close();
  }
  return undefined;
}
