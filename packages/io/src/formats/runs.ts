import type { ModelBuilder } from '../model/builder.js';
import { Column } from '../model/column.js';
import type { CoverageModel } from '../model/model.js';

/** Gives each run of an item a branch, and in the end makes the runs equally likely outcomes. */
export class Runs {
  private readonly counts = new Column(Int32Array);
  private readonly branches = new Map<string, number>();
  private last = { item: -1, run: '', branch: -1 };

  constructor(private readonly builder: ModelBuilder) {}

  get count(): number {
    return this.branches.size;
  }

  branch(item: number, run: string): number {
    if (item === this.last.item && run === this.last.run) return this.last.branch;
    const key = [item, run].join(' ');
    let branch = this.branches.get(key);
    if (branch === undefined) {
      this.branches.set(key, (branch = this.builder.branch(item)));
      while (this.counts.length <= item) this.counts.push(0);
      this.counts.values[item]++;
    }
    this.last = { item, run, branch };
    return branch;
  }

  /** Merges runs that came out the same, so a steady item is a sure one. Reuses the model's arrays. */
  average(model: CoverageModel): CoverageModel {
    const { pairElements, pairProbabilities } = model;
    const branchStarts = new Int32Array(model.branchStarts.length);
    const pairStarts = new Int32Array(model.pairStarts.length);
    const shares = new Float64Array(model.branchProbabilities.length);
    let kept = 0;
    for (let item = 0; item < model.costs.length; item++) {
      const first = model.branchStarts[item];
      const end = model.branchStarts[item + 1];
      const alike = new Map<string, number>();
      for (let branch = first; branch < end; branch++) {
        const key = end - first === 1 ? '' : outcomeKey(model, branch);
        if (!alike.has(key)) {
          const [from, to] = model.pairStarts.subarray(branch, branch + 2);
          pairElements.copyWithin(pairStarts[kept], from, to);
          pairProbabilities?.copyWithin(pairStarts[kept], from, to);
          pairStarts[kept + 1] = pairStarts[kept] + to - from;
          alike.set(key, kept++);
        }
        shares[alike.get(key) as number]++;
      }
      for (const branch of alike.values()) shares[branch] /= this.counts.values[item];
      branchStarts[item + 1] = kept;
    }
    return {
      ...model,
      branchStarts,
      branchProbabilities: shares.slice(0, kept),
      pairStarts: pairStarts.slice(0, kept + 1),
      pairElements: pairElements.slice(0, pairStarts[kept]),
      ...(pairProbabilities && { pairProbabilities: pairProbabilities.slice(0, pairStarts[kept]) }),
    };
  }
}

/** The same for two branches just when they have the same pairs, in any order. */
function outcomeKey(model: CoverageModel, branch: number): string {
  const { pairStarts, pairElements, pairProbabilities } = model;
  const from = pairStarts[branch];
  const elements = pairElements.slice(from, pairStarts[branch + 1]);
  if (!pairProbabilities) return elements.sort().join();
  return Array.from(elements, (element, at) => `${element}:${pairProbabilities[from + at]}`)
    .sort()
    .join();
}
