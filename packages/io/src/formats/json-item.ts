import type { JsonCursor } from '../json/cursor.js';
import { readId } from '../json/document.js';
import { attemptsFault } from '../model/attempts.js';
import type { ModelBuilder } from '../model/builder.js';
import { ROUNDING } from '../model/model.js';
import { quote } from '../model/printable.js';
import type { Runs } from '../runs/runs.js';

const ITEM_KEYS = [
  'id',
  'cost',
  'probability',
  'covers',
  'outcomes',
  'independent',
  'attempts',
] as const;
const OUTCOME_KEYS = ['probability', 'covers', 'independent', 'runs'] as const;
const CHANCE_KEYS = ['element', 'probability'] as const;

/** Held until the item ends, because its id may come last. */
interface Branch {
  probability: number;
  readonly elements: number[];
  /** Empty when every element is sure. */
  readonly chances: number[];
  /** The runs in which it came about. */
  runs?: string[];
}

export function readItem(
  json: JsonCursor,
  builder: ModelBuilder,
  { runs, attempts }: { runs: Runs; attempts: number[] },
): void {
  let id: string | undefined;
  let cost = 1;
  let works = 1;
  let branches: Branch[] | undefined;
  json.object(ITEM_KEYS, (key) => {
    if (key === 'id') id = readId(json);
    else if (key === 'cost') cost = readAmount(json);
    else if (key === 'probability') works = readProbability(json);
    else if (key === 'attempts') attempts[builder.itemCount] = readAttempts(json);
    else if (branches) throw json.error('give only one of "covers", "outcomes" and "independent".');
    else
      branches =
        key === 'outcomes' ? readOutcomes(json, builder) : [readBranch(key, json, builder)];
  });
  if (id === undefined) throw json.error('this item has no "id". Give it one.');
  if (branches === undefined) {
    throw json.error(`${quote(id)} needs "covers", "outcomes" or "independent". Give one of them.`);
  }
  const known = builder.itemCount;
  const item = builder.item(id);
  if (item < known) {
    throw json.error(`items[${item}] has the id ${quote(id)} too. Give each item its own.`);
  }
  builder.setCost(item, cost);
  if (branches.some((each) => each.runs) && (works !== 1 || !branches.every((each) => each.runs))) {
    throw json.error(
      'its runs give this item its chances. Give every outcome "runs", and no "probability".',
    );
  }
  for (const { probability, elements, chances, runs: runIds = [] } of branches) {
    const branch = builder.branch(item, probability * works);
    for (const runId of runIds) {
      const run = runs.run(runId);
      if (runs.has(item, run)) throw json.error(`the run ${quote(runId)} comes twice. Keep one.`);
      runs.record(item, run, branch);
    }
    for (let at = 0; at < elements.length; at++) {
      builder.cover(branch, elements[at], chances.length > 0 ? chances[at] : 1);
    }
  }
}

function readOutcomes(json: JsonCursor, builder: ModelBuilder): Branch[] {
  const branches: Branch[] = [];
  let total = 0;
  json.list(() => {
    let probability: number | undefined;
    let runs: string[] | undefined;
    let branch: Branch | undefined;
    json.object(OUTCOME_KEYS, (key) => {
      if (key === 'probability') probability = readProbability(json);
      else if (key === 'runs') {
        runs = json.array(() => readId(json));
        if (runs.length === 0) throw json.error('the list is empty. Name a run.');
      } else if (branch) throw json.error('give only one of "covers" and "independent".');
      else branch = readBranch(key, json, builder);
    });
    if (!branch) throw json.error('this outcome has no "covers". Give a list, even an empty one.');
    if (runs && probability !== undefined)
      throw json.error('give only one of "runs" and "probability".');
    branch.probability = probability ?? 1;
    branch.runs = runs;
    branches.push(branch);
    if (!runs) total += branch.probability;
  });
  if (total <= 1 + ROUNDING) return branches;
  const sum = Number(total.toPrecision(12));
  throw json.error(`the probabilities sum to ${sum}. Lower them to sum to 1 or less.`);
}

function readBranch(
  key: 'covers' | 'independent',
  json: JsonCursor,
  builder: ModelBuilder,
): Branch {
  const branch: Branch = { probability: 1, elements: [], chances: [] };
  if (key === 'covers') {
    json.list(() => branch.elements.push(builder.element(readId(json))));
    return branch;
  }
  let element: number;
  let probability: number;
  const readKey = (name: (typeof CHANCE_KEYS)[number]): void => {
    if (name === 'element') element = builder.element(readId(json));
    else probability = readProbability(json);
  };
  json.list(() => {
    element = -1;
    probability = 1;
    json.object(CHANCE_KEYS, readKey);
    if (element < 0) throw json.error('there is no "element" here. Give its id.');
    branch.elements.push(element);
    branch.chances.push(probability);
  });
  return branch;
}

export function readAmount(json: JsonCursor): number {
  const amount = json.number();
  if (amount < 0) throw json.error(`${amount} is negative. Give 0 or more.`);
  return Math.abs(amount);
}

function readAttempts(json: JsonCursor): number {
  const attempts = json.number();
  const fault = attemptsFault(attempts);
  if (fault) throw json.error(fault);
  return attempts;
}

function readProbability(json: JsonCursor): number {
  const probability = json.number();
  if (probability >= 0 && probability <= 1) return probability;
  const fault = probability < 0 ? 'is negative' : 'is above 1';
  throw json.error(
    `${probability} ${fault}. Give a probability from 0 to 1, such as 0.85 for 85%.`,
  );
}
