import type { RunLog } from '@subcover/model';
import { RUNS_KINDS } from '@subcover/model/internal';
import { quote } from '@subcover/types/internal';
import type { JsonCursor } from '../../json/cursor.js';
import { readId } from '../../json/document.js';
import type { Runs } from '../../runs/runs.js';
import type { Parsed } from '../parsed.js';

/** The `log` of an instance: how its runs relate, and their order. */
export function readLog(json: JsonCursor, runs: Runs): Parsed['storedKind'] {
  let kind: (typeof RUNS_KINDS)[number] | undefined;
  let isDetected = false;
  let order: RunLog['order'];
  json.object(['kind', 'detected', 'order', 'runs'], (key) => {
    if (key === 'runs') json.list(() => runs.run(readId(json)));
    else if (key === 'detected') {
      const word = json.literal('true or false');
      if (word !== 'true' && word !== 'false') throw json.error('give true or false.');
      isDetected = word === 'true';
    } else if (key === 'order') {
      const word = json.string();
      if (word !== 'time' && word !== 'none') throw json.error('give "time" or "none".');
      order = word;
    } else {
      const word = json.string();
      kind = RUNS_KINDS.find((each) => each === word);
      if (!kind) throw json.error(`${quote(word)} is not a kind. Give ${RUNS_KINDS.join(', ')}.`);
    }
  });
  return kind && { kind, isDetected, order };
}
