import { checkAmount, InputError } from '@subcover/types';
import type { JsonCursor } from '../json/cursor.js';
import { readDocument, readId } from '../json/document.js';
import type { ObservationsReading } from '../reading.js';
import type { OpenFile } from '../text/open.js';
import type { TryLog } from './log.js';

export function readJsonObservations(
  file: OpenFile,
  log: TryLog,
): Omit<ObservationsReading, 'warnings'> {
  let count: number | undefined;
  let isUnfinished = false;
  readDocument(file, ['rounds', 'unfinished'], (key, json) => {
    if (key === 'unfinished') {
      isUnfinished = readBoolean(json);
      return;
    }
    let round = 0;
    json.list(() => {
      round++;
      json.list(() => readTry(json, log, round));
    });
    count = round;
  });
  if (count === undefined) throw new InputError(file.name, 'there is no "rounds" list. Add one.');
  return { rounds: log.rounds(count), ...(isUnfinished ? { isUnfinished } : {}) };
}

function readBoolean(json: JsonCursor): boolean {
  const word = json.literal('true or false');
  if (word !== 'true' && word !== 'false') throw json.error('give true or false.');
  return word === 'true';
}

function readTry(json: JsonCursor, log: TryLog, round: number): void {
  let item: number | undefined;
  let covered: string[] | undefined;
  let cost: number | undefined;
  let stopped: boolean | undefined;
  json.object(['item', 'covered', 'cost', 'stopped'], (key) => {
    if (key === 'item') item = log.items.get(readId(json), json.place());
    else if (key === 'cost') checkAmount(json.place(), (cost = json.number()));
    else if (key === 'stopped') stopped = readBoolean(json);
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
  tried.cost = cost;
  tried.stopped = stopped;
  for (const id of covered) log.cover(tried, id, tried.place);
}
