import { InputError } from '@subcover/types';
import type { OpenFile } from '../text/open.js';
import { JsonCursor } from './cursor.js';

export const VERSION = 1;

const AN_INSTANCE = 'This looks like an instance, and --observed takes what has been tried.';
/** The keys that show that one of our documents was given in place of the other. */
const MIX_UPS = new Map([
  ['rounds', 'Give what has been tried as --observed, and the number of rounds as --rounds.'],
  ['items', AN_INSTANCE],
  ['elements', AN_INSTANCE],
]);

/** Hands the whole of a JSON file to `read`, which takes one value. */
export function readJson(file: OpenFile, read: (json: JsonCursor) => void): void {
  const json = new JsonCursor(file);
  try {
    read(json);
    json.end();
  } finally {
    json.close();
  }
}

/** Reads one of our own documents: an object with these keys and a `version`. */
export function readDocument<Key extends string>(
  file: OpenFile,
  keys: readonly Key[],
  visit: (key: Key, json: JsonCursor) => void,
): void {
  let versioned = false;
  try {
    readJson(file, (json) =>
      json.object(
        ['version', ...keys, '$schema'],
        (key) => {
          if (key === '$schema') json.string();
          else if (key !== 'version') visit(key, json);
          else {
            versioned = true;
            checkVersion(json.place(), json.number());
          }
        },
        MIX_UPS,
      ),
    );
  } catch (error) {
    // A later version explains any other fault, wherever in the file it is stated.
    if (!versioned && error instanceof InputError) {
      checkVersion(`${file.name}, version`, statedVersion(file));
    }
    throw error;
  }
  if (!versioned) {
    file.remarks.warn(
      file.name,
      `no version is stated, so it was read as ${VERSION}. Add "version": ${VERSION}.`,
    );
  }
}

function checkVersion(place: string, version: number): void {
  if (version === VERSION) return;
  throw new InputError(
    place,
    version > VERSION
      ? `version ${version} is later than this subcover can read (${VERSION}). Upgrade subcover.`
      : `there is no version ${version}. Give ${VERSION}.`,
  );
}

function statedVersion(file: OpenFile): number {
  let version = VERSION;
  try {
    readJson(file, (json) =>
      json.entries((key) => (key === 'version' ? (version = json.number()) : json.skip())),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return version;
}

/** An id is text. A whole number is taken as the text that it is written as. */
export function readId(json: JsonCursor): string {
  const isText = json.kind() === 'text';
  const id = isText ? json.string() : json.literal('an id in double quotes');
  if (isText ? id !== '' : /^-?\d+$/.test(id)) return id;
  throw json.error(
    `${isText ? 'empty text' : id.slice(0, 40)} is not an id. Give a name in double quotes.`,
  );
}
