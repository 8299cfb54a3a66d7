import type { ReadAmounts } from '@subcover/families';
import { ModelBuilder } from '@subcover/model';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import { Runs } from '../../runs/runs.js';
import { AmountRows } from '../../table/amounts.js';
import { Facts, type Fact } from '../../table/facts.js';
import { Numbers } from '../../table/numbers.js';
import type { Row } from '../../table/table.js';
import { reaches } from '../matrix/cells.js';
import { FOUND, type Parsed } from '../parsed.js';
import type { Layout } from './layout.js';
import { Pairs } from './pairs.js';
import { RowChances } from './row-chances.js';
import { runKey, runNamer } from './run-names.js';
import { visitIds, wasNotMade } from './visits.js';

/** Makes a model of what each row says that an item covered. */
export class Tries {
  private rowNumber = 0;
  private readonly builder: ModelBuilder;
  private readonly numbers: Numbers;
  private readonly pairs: Pairs;
  private readonly facts: Partial<Record<Fact, Facts>> = {};
  private readonly amounts: AmountRows | undefined;
  private readonly rowChances = new RowChances();
  private readonly runs: Runs;
  private readonly runOf: ((row: Row) => string) | undefined;
  private readonly visitIds: readonly string[];
  private readonly isLog: boolean;
  /** Rows mostly come grouped, which saves looking these up. */
  private readonly last = { itemId: '', item: -1, runId: '', run: -1 };

  constructor(
    private readonly layout: Layout,
    private readonly options: ReadOptions,
  ) {
    const { headed, columns, runs, visits, elements } = layout;
    const { probability, cost, weight, demand, distance, attempts } = columns;
    const place = (): string => headed.place(this.rowNumber);
    this.builder = new ModelBuilder({ place });
    this.numbers = new Numbers(headed, [
      probability,
      cost,
      weight,
      demand,
      distance,
      attempts,
      layout.amount,
      layout.works,
      ...visits,
      ...elements,
    ]);
    this.pairs = new Pairs(layout, this.builder, this.numbers, options);
    const isAmount = layout.amount !== undefined;
    this.amounts = isAmount ? new AmountRows(this.builder, headed) : undefined;
    this.runs = new Runs(this.builder, place);
    this.runOf = runs.length > 0 ? runNamer(headed, runs, options) : undefined;
    this.visitIds = visitIds(visits.map((at) => headed.headers[at] || String(at + 1)));
    this.isLog = runs.length + visits.length > 0;
    for (const fact of ['cost', 'weight', 'demand', 'attempts'] as const) {
      const column = columns[fact];
      const varies = fact === 'cost' && (this.isLog || columns.element === undefined);
      if (column !== undefined)
        this.facts[fact] = new Facts(fact, column, headed, this.numbers, {
          varies,
          isAmount: isAmount && fact === 'demand',
        });
    }
    if (layout.works !== undefined)
      this.facts.probability = new Facts('probability', layout.works, headed, this.numbers);
  }

  read(row: Row, id: string, elementIds: readonly string[]): void {
    const { headed, columns, visits, elements } = this.layout;
    this.rowNumber = row.number;
    if (id === '')
      throw new InputError(
        headed.place(row.number, columns.item),
        'the cell is empty. Give the item on every row.',
      );
    const item = this.item(id);
    this.facts.attempts?.read(row, item, id);
    this.facts.probability?.read(row, item, id);
    const cost = this.facts.cost?.read(row, item, id);
    const runId = this.runOf?.(row);
    if (visits.length > 0) {
      for (const id of elementIds) this.readElement(row, id);
      visits.forEach((column, at) => {
        if (wasNotMade(row.cells[column] ?? '')) return;
        const visit = runId === undefined ? this.visitIds[at] : `${runId} ${this.visitIds[at]}`;
        this.cover(row, this.branchIn(visit, cost), this.reaches(row, column) ? elementIds : []);
      });
    } else if (runId === undefined) this.cover(row, item, elementIds);
    else if (elements.length === 0) this.cover(row, this.branchIn(runId, cost), elementIds);
    else if (!elements.every((at) => row.cells[at] && wasNotMade(row.cells[at]))) {
      const seen = elementIds.filter((_, at) => this.reaches(row, elements[at]));
      if (this.builder.elementCount === 0) for (const id of elementIds) this.readElement(row, id);
      this.cover(row, this.branchIn(runId, cost), seen);
    }
  }

  readElement(row: Row, id: string): number {
    this.rowNumber = row.number;
    const element = this.builder.element(id);
    this.facts.weight?.read(row, element, id);
    this.facts.demand?.read(row, element, id);
    return element;
  }

  build(): Parsed {
    const { facts, runs, isLog } = this;
    const { name, remarks } = this.layout.headed.table;
    // A log in which nothing has been covered yet is most likely one of tests that have all passed.
    if (isLog && this.builder.elementCount === 0) this.builder.element(FOUND);
    const family = this.amountsFamily();
    const options = this.amounts ? { pairPlace: this.amounts.pairPlace } : this.pairs.finish();
    facts.cost?.forEach((item, cost) => this.builder.setCost(item, cost));
    facts.probability?.forEach((item, chance) => this.builder.setBranchProbability(item, chance));
    const built = isLog ? runs.build(options) : { model: this.builder.build(options) };
    const { model } = built;
    const attempts =
      facts.attempts && new Int32Array(model.costs.length).fill(this.options.attempts ?? 1);
    if (attempts) facts.attempts?.writeTo(attempts, model.itemIds);
    facts.cost?.remarkOnGaps(model.costs, model.itemIds);
    facts.probability?.remarkOnGaps(new Int32Array(model.costs.length).fill(1), model.itemIds);
    facts.weight?.writeTo(model.weights, model.elementIds);
    if (!family) facts.demand?.writeTo(model.demands, model.elementIds);
    if (isLog)
      remarks.note(
        `${name}: each of an item's runs is one equally likely outcome (${runs.count} runs in all).`,
      );
    if (this.rowChances.lookLikeTheItems && this.layout.works === undefined)
      remarks.warn(
        name,
        'each item has one chance on all of its rows, and each row was read as a draw of its own. If an item works or fails as a whole, name that column with --item-probability-column.',
      );
    if (runs.unpriced > 0)
      remarks.warn(
        name,
        `costs differ from run to run, and ${runs.unpriced} of the tries have none. Each of those was given its item's mean.`,
      );
    return { ...built, attempts, ...(family && { model: { ...model, family } }) };
  }

  private amountsFamily(): ReadAmounts | undefined {
    const { amounts, builder, facts } = this;
    if (amounts === undefined) return undefined;
    const demands = new Float64Array(builder.elementCount).fill(NaN);
    facts.demand?.forEach((element, demand) => (demands[element] = demand));
    return {
      ...amounts.finish(),
      demands,
      demandPlace: (element) => facts.demand?.placeOf(element),
    };
  }

  private item(id: string): number {
    const { builder, last } = this;
    if (id === last.itemId) return last.item;
    const known = builder.itemCount;
    last.item = builder.item((last.itemId = id));
    // Without runs an item has one branch, which then has the item's own index.
    if (!this.isLog && last.item === known) builder.branch(last.item);
    return last.item;
  }

  private branchIn(runId: string, cost: number | undefined): number {
    const { last, runs } = this;
    const { headed, columns } = this.layout;
    if (runId !== last.runId) last.run = runs.run((last.runId = runId), runKey(runId));
    const branch = runs.branch(last.item, last.run);
    if (cost === undefined) return branch;
    const mean = runs.pay(last.item, last.run, cost);
    // Rows for each element repeat the one cost of their try. Any other row is a try in itself.
    if (mean === cost || columns.element === undefined || this.options.runBy) return branch;
    throw new InputError(
      headed.place(this.rowNumber, columns.cost),
      `${quote(last.itemId)} costs ${cost} here, and another amount earlier in the run ${quote(runId)}. Give a run one cost, or if each row is a try, name it with --run-column.`,
    );
  }

  private cover(row: Row, branch: number, elementIds: readonly string[]): void {
    if (elementIds.length === 0) return;
    const chance = this.pairs.chanceIn(row);
    if (!this.isLog) this.rowChances.see(branch, chance, elementIds.length);
    for (const id of elementIds) {
      const element = this.readElement(row, id);
      if (this.amounts === undefined) this.pairs.add(branch, element, chance, row.number);
      else if (chance > 0) {
        const amount = this.numbers.amount(row, this.layout.amount as number);
        this.amounts.add({
          number: row.number,
          item: this.last.item,
          branch,
          element,
          amount,
          probability: chance,
        });
      }
    }
  }

  private reaches(row: Row, column: number): boolean {
    return reaches(row, column, this.numbers, this.options.atLeast);
  }
}
