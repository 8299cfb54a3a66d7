import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Run } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import { preparePolicy } from '@subcover/engine';
import { readInstance } from '@subcover/io';
import { timeCommand } from '../command.js';
import { follow, singleBest, streeterSmith, type Problem, type Slot } from '../solver-schedules.js';
import type { Context } from '../suite.js';
import { figure, mean, percent, table } from '../table.js';

const CUT_OFFS = {
  'SAT11-HAND': 5000,
  'QBF-2011': 3600,
  'MAXSAT12-PMS': 2100,
  IPC2018: 1800,
  'ASP-POTASSCO': 600,
};

/** One split can favour any method by a few problems. */
const RANDOM_HALVES = 10;

const METHODS = [singleBest, streeterSmith, tuned];

/** Schedules of solvers, made on half of ASlib's problems and followed on the other half. */
export async function solvers({ data }: Context): Promise<void> {
  if (data === undefined) return console.log('\nThe section on solvers needs --data.');
  const row = table('Share solved, and mean seconds with an unsolved problem at the cut-off', [
    'Scenario',
    'Halves',
    'Single best',
    'Streeter and Smith',
    'tuned',
    'Plan, s',
  ]);
  for (const [name, cutOff] of Object.entries(CUT_OFFS)) {
    const path = join(data, 'solvers', `${name}.arff.gz`);
    const problems = problemsIn(gunzipSync(readFileSync(path)).toString());
    const cells = async (splits: readonly boolean[][]): Promise<string[]> => {
      const texts: string[] = [];
      for (const method of METHODS) {
        const results: ReturnType<typeof follow>[] = [];
        for (const isKnown of splits) {
          const slots = await method(
            problems.filter((_, at) => isKnown[at]),
            cutOff,
          );
          results.push(
            follow(
              slots,
              problems.filter((_, at) => !isKnown[at]),
              cutOff,
            ),
          );
        }
        const seconds = mean(results.map((each) => each.seconds));
        texts.push(
          `${percent(mean(results.map(({ solved }) => solved)))}, ${figure(Math.round(seconds))}`,
        );
      }
      return texts;
    };
    const halves = Array.from({ length: RANDOM_HALVES }, (_, half) => {
      const draw = randomSource(name).stream(half);
      return problems.map(() => draw() < 0.5);
    });
    const { seconds } = timeCommand('plan', path, '--limits', '--budget', String(cutOff));
    row(
      name,
      'Even, odd',
      ...(await cells([problems.map((_, at) => at % 2 === 0)])),
      figure(seconds, 2),
    );
    row('', `${RANDOM_HALVES} random`, ...(await cells(halves)), '');
  }
}

async function tuned(problems: readonly Problem[], budget: number): Promise<Slot[]> {
  const rows = problems.flatMap((tries, at) =>
    [...tries].map(
      ([solver, { seconds, isSolved }]) => `${at},${solver},${seconds},${isSolved ? 'ok' : 'no'}\n`,
    ),
  );
  const bytes = Buffer.from(`instance_id,algorithm,runtime,runstatus\n${rows.join('')}`);
  const { model } = await readInstance({ name: 'runs.csv', bytes });
  const { policy } = await preparePolicy(model, { limits: true, budget });
  const { items, limits } = new Run(policy).next();
  return items.map((solver, at) => ({ solver, limit: limits?.[at] ?? Infinity }));
}

function problemsIn(arff: string): Problem[] {
  const problems = new Map<string, Problem>();
  for (const line of arff
    .split(/^@data/im)[1]
    .trim()
    .split(/\r?\n/)) {
    const [id, , solver, seconds, status] = line.split(',');
    if (status === undefined) continue;
    const tries: Problem = problems.get(id) ?? new Map();
    problems.set(id, tries.set(solver, { seconds: Number(seconds), isSolved: status === 'ok' }));
  }
  return [...problems.values()];
}
