import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { nonAdaptiveGreedy } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import { modelInstance, type CoverageModel } from '@subcover/model';
import { Bench } from 'tinybench';
import { modelOf, type Context } from '../suite.js';
import { figure, table } from '../table.js';

/** The part of `or-tools-wasm/set-cover` that is used here. */
interface OrTools {
  initSetCover(): Promise<void>;
  terminateLoadedRuntimeThreads(): Promise<void>;
  SetCoverModel: new () => {
    add_empty_subset(cost: number): void;
    add_element_to_last_subset(element: number): void;
  };
  SetCoverInvariant: new (model: unknown) => { cost(): number };
  GreedySolutionGenerator: new (invariant: unknown) => { next_solution(): Promise<boolean> };
}

/** A plain greedy cover, warm and with the model already built. */
export async function greedy({ suite, peer }: Context): Promise<void> {
  const model = await modelOf(suite.greedy);
  const instance = modelInstance(model);
  const options = { random: randomSource(1), share: 1 };
  const costs = new Map<string, number>();
  const bench = new Bench({ time: 2000, iterations: 10, warmupIterations: 3, throws: true });
  bench.add('subcover', () => {
    const cover = nonAdaptiveGreedy(instance, options);
    costs.set(
      'subcover',
      cover.reduce((sum, item) => sum + model.costs[item], 0),
    );
  });

  const orTools = peer === undefined ? undefined : await loadOrTools(peer);
  if (orTools !== undefined) {
    const cover = orToolsGreedy(orTools, model);
    bench.add('or-tools-wasm', async () => void costs.set('or-tools-wasm', await cover()));
  }
  await bench.run();
  await orTools?.terminateLoadedRuntimeThreads();

  const row = table(`Greedy cover of ${suite.greedy.name}`, [
    'Solver',
    'Cost',
    'Median ms',
    'Times as long',
  ]);
  const medians = bench.tasks.map(({ result }) =>
    result.state === 'completed' ? result.latency.p50 : NaN,
  );
  bench.tasks.forEach(({ name }, at) => {
    row(name, String(costs.get(name)), figure(medians[at], 3), figure(medians[at] / medians[0], 3));
  });
}

async function loadOrTools(folder: string): Promise<OrTools> {
  const path = createRequire(join(resolve(folder), 'package.json')).resolve(
    'or-tools-wasm/set-cover',
  );
  const orTools = (await import(pathToFileURL(path).href)) as OrTools;
  await orTools.initSetCover();
  return orTools;
}

/** Its time includes copying the model to WebAssembly and the answer back. */
function orToolsGreedy(orTools: OrTools, model: CoverageModel): () => Promise<number> {
  const { costs, branchStarts, pairStarts, pairElements } = model;
  const theirs = new orTools.SetCoverModel();
  costs.forEach((cost, item) => {
    theirs.add_empty_subset(cost);
    const elements = pairElements.subarray(
      pairStarts[branchStarts[item]],
      pairStarts[branchStarts[item + 1]],
    );
    for (const element of elements) theirs.add_element_to_last_subset(element);
  });
  return async () => {
    const invariant = new orTools.SetCoverInvariant(theirs);
    await new orTools.GreedySolutionGenerator(invariant).next_solution();
    return invariant.cost();
  };
}
