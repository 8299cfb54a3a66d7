import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { InputError } from '@subcover/types';
import { generatedSuite } from './generated-suite.js';
import { publicSuite } from './public-suite.js';
import { amounts } from './sections/amounts.js';
import { batch, cost, others, sensors } from './sections/cost.js';
import { budget } from './sections/budget.js';
import { cascades } from './sections/cascades.js';
import { failures } from './sections/failures.js';
import { families } from './sections/families.js';
import { greedy } from './sections/greedy.js';
import { histories } from './sections/histories.js';
import { logs } from './sections/logs.js';
import { mixed } from './sections/mixed.js';
import { scale } from './sections/scale.js';
import { shares } from './sections/shares.js';
import { small } from './sections/small.js';
import { summaries } from './sections/summaries.js';
import { solvers } from './sections/solvers.js';
import { sure } from './sections/sure.js';
import { threads, waits } from './sections/waits.js';
import { trial } from './sections/trial.js';
import type { Section } from './suite.js';

const SECTIONS = new Map<string, Section>(
  Object.entries({
    cost,
    others,
    sensors,
    batch,
    mixed,
    logs,
    histories,
    failures,
    solvers,
    budget,
    families,
    amounts,
    cascades,
    summaries,
    small,
    sure,
    greedy,
    trial,
    threads,
    waits,
    shares,
    scale,
  }),
);

const USAGE = `Usage: pnpm bench [section...] [--data FOLDER] [--peer FOLDER] [--python FILE] [--earlier FOLDER]

  section   any of ${[...SECTIONS.keys()].join(', ')} (default: all)
  --data    the folder of public files (default: generated instances)
  --peer    a folder in which or-tools-wasm is installed
  --python  a Python that has apricot-select
  --earlier a built clone of an earlier release, to compare waits with`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: {
      data: { type: 'string' },
      peer: { type: 'string' },
      python: { type: 'string' },
      earlier: { type: 'string' },
      help: { type: 'boolean' },
    },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  const names = positionals.length > 0 ? positionals : [...SECTIONS.keys()];
  const sections = names.map((name) => {
    const section = SECTIONS.get(name);
    if (section === undefined) throw new InputError(name, `there is no such section.\n\n${USAGE}`);
    return section;
  });

  const scratch = await mkdtemp(join(tmpdir(), 'subcover-bench-'));
  try {
    const suite = await (values.data ? publicSuite(values.data) : generatedSuite(scratch));
    console.log(`${cpus()[0].model}, ${availableParallelism()} threads, Node ${process.version}`);
    for (const section of sections)
      await section({
        suite,
        scratch,
        data: values.data,
        peer: values.peer,
        python: values.python,
        earlier: values.earlier,
      });
  } finally {
    await rm(scratch, { recursive: true });
  }
}

main().catch((error: unknown) => {
  console.error(error instanceof InputError ? error.message : error);
  process.exitCode = error instanceof InputError ? 2 : 1;
});
