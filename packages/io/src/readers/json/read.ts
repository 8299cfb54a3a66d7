import { foreignJsonKind } from '../../json/kind.js';
import type { OpenFile } from '../../text/open.js';
import type { Parsed } from '../parsed.js';
import { readJsonInstance } from './instance.js';
import { readJsonLists } from './lists.js';

export function readAnyJson(file: OpenFile): Parsed {
  return foreignJsonKind(file) === 'lists' ? readJsonLists(file) : readJsonInstance(file);
}
