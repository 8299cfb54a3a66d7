import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { randomSource } from '@subcover/distributions';
import { randomExample, sensorExample } from '@subcover/examples';
import { writeInstance } from '@subcover/io';
import type { CoverageModel } from '@subcover/model';
import { spreading, failing, type Case, type Suite } from './suite.js';

/** Seeded instances of about the public files' sizes, written into `folder`. */
export async function generatedSuite(folder: string): Promise<Suite> {
  const stored = async (name: string, model: CoverageModel): Promise<Case> => {
    const path = join(folder, `${name}.json`);
    await writeFile(path, writeInstance(model));
    return { name, path, reading: {} };
  };
  const random = (items: number, elements: number, pairs: number): Promise<Case> =>
    stored(`random-${items}`, randomExample({ items, elements, pairs, probability: 1 }));
  const graph = async (nodes: number, edges: number): Promise<Case> => {
    const path = join(folder, `graph-${nodes}.txt`);
    await writeFile(path, skewedEdges(nodes, edges));
    return { name: `graph-${nodes}`, path, reading: { format: 'edges' } };
  };

  const sparse = await random(1000, 200, 5000);
  const dense = await random(3000, 300, 18_000);
  const wide = await random(10_000, 1000, 200_000);
  const network = await graph(1000, 20_000);
  return {
    main: [
      failing(sparse, 0.8),
      failing(dense, 0.8),
      spreading(network, 0.1, '50%'),
      spreading(network, 0.1, '90%'),
      spreading(network, 0.3, '100%'),
    ],
    others: [
      failing(dense, 0.5),
      failing(sparse, 0.8, '90%'),
      { ...(await stored('sensors', sensorExample().model)), target: '95%' },
    ],
    sure: [sparse, dense, wide],
    budgets: [
      { ...sparse, budget: 200 },
      { ...failing(sparse, 0.8), budget: 400 },
    ],
    logs: [
      {
        name: 'weather',
        path: example('weather-log.csv'),
        test: example('weather-log-test.csv'),
        target: 20,
        split: ';',
        isSplit: true,
      },
    ],
    large: [spreading(await graph(40_000, 400_000), 0.1, '90%')],
    greedy: wide,
  };
}

function example(name: string): string {
  return fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));
}

/** An edge list in which a few nodes have most of the edges, as in a social network. */
function skewedEdges(nodes: number, edges: number): string {
  const random = randomSource('graph').stream(nodes);
  const node = (): number => Math.floor(nodes * random() ** 3);
  return Array.from({ length: edges }, () => `${node()} ${node()}\n`).join('');
}
