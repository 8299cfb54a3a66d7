import { InputError } from '@subcover/types';
import type { JsonCursor } from '../json/cursor.js';
import { readDocument, readId } from '../json/document.js';
import type { ModelObservation } from '../reading.js';
import type { OpenFile } from '../text/open.js';
import type { TryLog } from './log.js';

export function readJsonObservations(file: OpenFile, log: TryLog): ModelObservation[][] {
  let count: number | undefined;
  readDocument(file, ['rounds'], (_, json) => {
    let round = 0;
    json.list(() => {
      round++;
      json.list(() => readTry(json, log, round));
    });
    count = round;
  });
  if (count === undefined) throw new InputError(file.name, 'there is no "rounds" list. Add one.');
  return log.rounds(count);
}

function readTry(json: JsonCursor, log: TryLog, round: number): void {
  let item: number | undefined;
  let covered: string[] | undefined;
  json.object(['item', 'covered'], (key) => {
    if (key === 'item') item = log.items.get(readId(json), json.place());
    else {
      const ids: string[] = (covered = []);
      json.list(() => ids.push(readId(json)));
    }
  });
  if (item === undefined) throw json.error('there is no "item" here. Give its id.');
  if (covered === undefined) {
    throw json.error('there is no "covered" list. Give one, empty if the item covered nothing.');
  }
  const tried = log.add(item, round, json.place());
  for (const id of covered) log.cover(tried, id, tried.place);
}
