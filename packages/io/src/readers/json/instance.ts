import { ModelBuilder, type BuildOptions, type StoredFamily, type Target } from '@subcover/model';
import { LARGEST_DEMAND, parseTarget } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { JsonCursor } from '../../json/cursor.js';
import { readDocument, readId } from '../../json/document.js';
import { Runs } from '../../runs/runs.js';
import type { OpenFile } from '../../text/open.js';
import { readFamily } from './family.js';
import { ItemReader, readAmount } from './item.js';
import { readLog } from './log.js';
import type { Parsed } from '../parsed.js';

const KEYS = ['target', 'elements', 'items', 'log', 'family'] as const;
const ELEMENT_KEYS = ['id', 'weight', 'demand'] as const;

export function readJsonInstance(file: OpenFile): Parsed {
  let cursor: JsonCursor | undefined;
  const place = (): string => cursor?.place() ?? file.name;
  const builder = new ModelBuilder({ place });
  const runs = new Runs(builder, place);
  let attempts: Int32Array | undefined;
  let storedKind: Parsed['storedKind'];
  let family: StoredFamily | undefined;
  let target: Target | undefined;
  readDocument(file, KEYS, (key, json) => {
    cursor = json;
    if (key === 'target') target = readTarget(json);
    else if (key === 'elements') readElements(json, builder);
    else if (key === 'family') family = readFamily(json);
    else if (key === 'log') storedKind = readLog(json, runs);
    else {
      const items = new ItemReader(json, builder, runs);
      json.list(() => items.read());
      attempts = items.attempts.view();
    }
  });
  if (attempts === undefined) throw new InputError(file.name, 'there is no "items" list. Add one.');
  const options: BuildOptions = { target, pairPlace: (_, item) => `${file.name}, items[${item}]` };
  const built = runs.count > 0 ? runs.build(options) : { model: builder.build(options) };
  return { ...built, storedKind, attempts, ...(family && { model: { ...built.model, family } }) };
}

function readTarget(json: JsonCursor): Target {
  const target = json.kind() === 'text' ? json.string() : json.number();
  parseTarget(target, json.place());
  return target;
}

function readElements(json: JsonCursor, builder: ModelBuilder): void {
  const listed = new Set<number>();
  json.list(() => {
    let id: string | undefined;
    let weight = 1;
    let demand = 1;
    json.object(ELEMENT_KEYS, (key) => {
      if (key === 'id') id = readId(json);
      else if (key === 'weight') weight = readAmount(json);
      else demand = readDemand(json);
    });
    if (id === undefined) throw json.error('this element has no "id". Give it one.');
    const element = builder.element(id);
    if (listed.has(element)) throw json.error(`${quote(id)} is listed twice. Keep one.`);
    listed.add(element);
    builder.setWeight(element, weight);
    builder.setDemand(element, demand);
  });
}

function readDemand(json: JsonCursor): number {
  const demand = json.number();
  if (Number.isInteger(demand) && demand >= 0 && demand <= LARGEST_DEMAND) return demand;
  throw json.error(`${demand} is not allowed. Give a whole number from 0 to ${LARGEST_DEMAND}.`);
}
