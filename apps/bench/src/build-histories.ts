import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { randomSource } from '@subcover/distributions';

export interface Execution {
  readonly test: string;
  readonly hasFailed: boolean;
  readonly cost: number;
}

/** A CI system's builds, the oldest first. */
export interface BuildHistory {
  readonly name: string;
  readonly builds: readonly (readonly Execution[])[];
}

export function publicHistories(data: string): BuildHistory[] {
  return [
    published(data, 'iofrol', 'Cycle'),
    // That test fails in every build.
    published(data, 'dune-clang', 'BuildId', '172'),
  ];
}

/** A test that a build repeats is one try, as subcover reads it: failed if any was, at the mean cost. */
function published(data: string, name: string, build: string, without?: string): BuildHistory {
  const text = gunzipSync(readFileSync(join(data, 'histories', `${name}.csv.gz`))).toString();
  const [header, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(';'));
  const columns = [build, 'Name', 'Verdict', 'Duration'].map((each) => header.indexOf(each));
  const builds: Map<string, Execution[]>[] = [];
  for (const [number, test, verdict, cost] of rows.map((row) => columns.map((at) => row[at]))) {
    const tests = (builds[Number(number)] ??= new Map());
    const execution = { test, hasFailed: verdict === '1', cost: Number(cost) };
    if (test !== without) tests.set(test, [...(tests.get(test) ?? []), execution]);
  }
  const merged = (repeats: readonly Execution[]): Execution => ({
    test: repeats[0].test,
    hasFailed: repeats.some(({ hasFailed }) => hasFailed),
    cost: repeats.reduce((sum, { cost }) => sum + cost, 0) / repeats.length,
  });
  return { name, builds: builds.flatMap((tests) => [[...tests.values()].map(merged)]) };
}

/** Where the rate is all there is to know, and where faults last and fail several tests at once. */
export function generatedHistories(): BuildHistory[] {
  return [
    generated('independent failures', { testsPerFault: 1, lasting: 0, share: 1 }),
    generated('lasting faults', { testsPerFault: 1, lasting: 0.7, share: 1 }),
    generated('shared faults', { testsPerFault: 8, lasting: 0, share: 1 }),
    generated('both, with gaps', { testsPerFault: 8, lasting: 0.6, share: 0.4 }),
  ];
}

interface Faults {
  readonly testsPerFault: number;
  /** The chance that a fault is still there in the next build. */
  readonly lasting: number;
  /** Of the tests, that a build runs. */
  readonly share: number;
}

function generated(name: string, { testsPerFault, lasting, share }: Faults): BuildHistory {
  const random = randomSource(name).stream(0);
  const spread = (): number => Math.exp(4 * random() - 2);
  const costs = Array.from({ length: 120 }, spread);
  const chances = Array.from(
    { length: costs.length / testsPerFault },
    () => 0.004 * Math.sqrt(testsPerFault) * spread(),
  );
  let isThere = chances.map(() => false);
  const builds = Array.from({ length: 240 }, () => {
    isThere = chances.map(
      (chance, fault) => random() < (isThere[fault] ? Math.max(chance, lasting) : chance),
    );
    return costs
      .map((cost, test) => ({
        test: `test-${test}`,
        hasFailed: isThere[test % chances.length] && random() < 0.9,
        cost: cost * (0.8 + 0.4 * random()),
      }))
      .filter(() => random() < share);
  });
  return { name: `generated: ${name}`, builds };
}
