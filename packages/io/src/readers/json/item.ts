import type { ModelBuilder } from '@subcover/model';
import {
  attemptsFault,
  Column,
  coverAll,
  elementTableOf,
  PackedIds,
  ROUNDING,
} from '@subcover/model/internal';
import { quote } from '@subcover/types/internal';
import type { JsonCursor } from '../../json/cursor.js';
import { readId } from '../../json/document.js';
import type { Runs } from '../../runs/runs.js';

const ITEM_KEYS = [
  'id',
  'cost',
  'probability',
  'covers',
  'outcomes',
  'independent',
  'attempts',
] as const;
const OUTCOME_KEYS = ['probability', 'covers', 'independent', 'runs', 'costs'] as const;
const CHANCE_KEYS = ['element', 'probability'] as const;

/** Held until the item ends, because its id may come last. */
interface Branch {
  probability: number;
  /** Where its pairs are among the item's. */
  readonly start: number;
  readonly end: number;
  /** Absent when every element is sure. */
  readonly chances?: readonly number[];
  /** The runs in which it came about. */
  runs?: string[];
  /** What it cost in each of those. */
  costs?: number[];
}

/** Reads the items of an instance. There may be millions, so it reuses what it can between them. */
export class ItemReader {
  /** Of the items that give their own. */
  readonly attempts = new Column(Int32Array);
  private readonly elements = new Column(Int32Array);
  private readonly ids = new PackedIds();
  private id: string | undefined;
  private cost = 1;
  private works = 1;
  private branches: Branch[] | undefined;

  constructor(
    private readonly json: JsonCursor,
    private readonly builder: ModelBuilder,
    private readonly runs: Runs,
  ) {}

  read(): void {
    this.id = this.branches = undefined;
    this.cost = this.works = 1;
    this.elements.length = 0;
    this.json.object(ITEM_KEYS, this.readKey);
    this.add();
  }

  private readonly readKey = (key: (typeof ITEM_KEYS)[number]): void => {
    const { json, attempts } = this;
    if (key === 'id') this.id = readId(json);
    else if (key === 'cost') this.cost = readAmount(json);
    else if (key === 'probability') this.works = readProbability(json);
    else if (key === 'attempts') {
      while (attempts.length < this.builder.itemCount) attempts.push(0);
      attempts.push(readAttempts(json));
    } else if (this.branches)
      throw json.error('give only one of "covers", "outcomes" and "independent".');
    else this.branches = key === 'outcomes' ? this.readOutcomes() : [this.readBranch(key)];
  };

  private add(): void {
    const { json, builder, runs, id, works, branches } = this;
    if (id === undefined) throw json.error('this item has no "id". Give it one.');
    if (branches === undefined) {
      throw json.error(
        `${quote(id)} needs "covers", "outcomes" or "independent". Give one of them.`,
      );
    }
    const next = builder.itemCount;
    const item = builder.item(id);
    if (item < next)
      throw json.error(`items[${item}] has the id ${quote(id)} too. Give each item its own.`);
    builder.setCost(item, this.cost);
    for (const { probability, start, end, chances, runs: runIds, costs } of branches) {
      if (!runIds !== !branches[0].runs || (runIds && works !== 1)) {
        throw json.error(
          'its runs give this item its chances. Give every outcome "runs", and no "probability".',
        );
      }
      const branch = builder.branch(item, probability * works);
      const elements = this.elements.values;
      if (chances)
        chances.forEach((chance, at) => builder.cover(branch, elements[start + at], chance));
      else coverAll(builder, branch, elements, start, end);
      runIds?.forEach((runId, at) => {
        const run = runs.run(runId);
        if (runs.has(item, run)) throw json.error(`the run ${quote(runId)} comes twice. Keep one.`);
        runs.record(item, run, branch);
        if (costs) runs.pay(item, run, costs[at]);
      });
    }
  }

  private readOutcomes(): Branch[] {
    const { json } = this;
    let total = 0;
    const branches = json.array(() => {
      let probability: number | undefined;
      let runs: string[] | undefined;
      let costs: number[] | undefined;
      let branch: Branch | undefined;
      json.object(OUTCOME_KEYS, (key) => {
        if (key === 'probability') probability = readProbability(json);
        else if (key === 'costs') costs = json.array(() => readAmount(json));
        else if (key === 'runs') {
          runs = json.array(() => readId(json));
          if (runs.length === 0) throw json.error('the list is empty. Name a run.');
        } else if (branch) throw json.error('give only one of "covers" and "independent".');
        else branch = this.readBranch(key);
      });
      if (!branch)
        throw json.error('this outcome has no "covers". Give a list, even an empty one.');
      if (runs && probability !== undefined)
        throw json.error('give only one of "runs" and "probability".');
      branch.probability = probability ?? 1;
      if (costs && costs.length !== runs?.length)
        throw json.error('give "runs", and one of the "costs" for each.');
      branch.runs = runs;
      branch.costs = costs;
      if (!runs) total += branch.probability;
      return branch;
    });
    if (total <= 1 + ROUNDING) return branches;
    const sum = Number(total.toPrecision(12));
    throw json.error(`the probabilities sum to ${sum}. Lower them to sum to 1 or less.`);
  }

  private readBranch(key: 'covers' | 'independent'): Branch {
    const start = this.elements.length;
    if (key === 'covers') this.readCovers();
    const chances = key === 'covers' ? undefined : this.readChances();
    return {
      probability: 1,
      start,
      end: this.elements.length,
      chances,
      runs: undefined,
      costs: undefined,
    };
  }

  private readCovers(): void {
    const { json, builder, elements, ids } = this;
    const text = json.plainIds(ids);
    if (text === undefined) return json.list(() => elements.push(builder.element(readId(json))));
    const start = elements.length;
    elementTableOf(builder).findAll(ids, elements);
    for (let at = 0; start + at < elements.length; at++) {
      if (elements.values[start + at] >= 0) continue;
      elements.values[start + at] = builder.element(ids.idAt(text, at));
    }
  }

  private readChances(): number[] {
    const { json, builder } = this;
    let element: number;
    let probability: number;
    const readKey = (name: (typeof CHANCE_KEYS)[number]): void => {
      if (name === 'element') element = builder.element(readId(json));
      else probability = readProbability(json);
    };
    return json.array(() => {
      element = -1;
      probability = 1;
      json.object(CHANCE_KEYS, readKey);
      if (element < 0) throw json.error('there is no "element" here. Give its id.');
      this.elements.push(element);
      return probability;
    });
  }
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
