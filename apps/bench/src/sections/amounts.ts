import { join } from 'node:path';
import { allOrNothing } from '@subcover/distributions';
import { plan, type PlanReport } from '@subcover/engine';
import { coverage, coveringProgram, facilityLocation } from '@subcover/functions';
import { elementChances, type CoverageModel } from '@subcover/model';
import type { Instance } from '@subcover/types';
import { timeCommand } from '../command.js';
import { modelOf, type Context } from '../suite.js';
import { figure, percent, table } from '../table.js';

/** What Tasmania's locked-in units cost, and the least that the others can (HiGHS, on the whole problem). */
const TASMANIA = { lockedIn: 83_402_176.2551, best: 12_319_884 };

const CHANCE = 0.8;

type Numbers = ArrayLike<number>;

export async function amounts({ suite, data }: Context): Promise<void> {
  if (data !== undefined) tasmania(join(data, 'amounts/marxan'));
  const row = table(`One problem, written in several ways: p = ${CHANCE}, 3 rounds`, [
    'File',
    'Written as',
    'Cost',
    'Against coverage',
    'CPU seconds',
  ]);
  for (const each of suite.sure.slice(0, 2)) {
    let first: number | undefined;
    for (const [name, instance] of Object.entries(writings(await modelOf(each)))) {
      const start = process.cpuUsage();
      const { mean } = (await plan(instance)).expectedCost;
      const seconds = process.cpuUsage(start).user / 1e6;
      row(each.name, name, figure(mean), percent(mean / (first ??= mean) - 1), seconds.toFixed(1));
    }
  }
}

function tasmania(folder: string): void {
  const row = table("Marxan's Tasmania: the cost of the free units", [
    'Case',
    'Cost',
    'Lower bound',
    'Seconds',
  ]);
  const unsure = ['--item-probability', '0.7'];
  const cases = {
    Sure: [],
    'p = 0.7, 3 rounds': unsure,
    'p = 0.7, fully adaptive greedy': [...unsure, '--policy', 'greedy', '--trials', '1000'],
  };
  for (const [name, flags] of Object.entries(cases)) {
    const { seconds, output } = timeCommand('plan', folder, ...flags, '--json');
    const { expectedCost, lowerBound } = JSON.parse(output) as PlanReport;
    const free = expectedCost.mean - TASMANIA.lockedIn;
    const over =
      flags.length === 0 ? ` (${percent(free / TASMANIA.best - 1, 2)} over the best)` : '';
    const bound = lowerBound === undefined ? '' : figure(lowerBound - TASMANIA.lockedIn, 5);
    row(name, figure(free, 5) + over, bound, seconds.toFixed(1));
  }
}

/** The same items for each family. Without a view, the planner has only the search that any family gets. */
function writings(model: CoverageModel): Record<string, Instance<Numbers>> {
  const count = model.elementIds.length;
  const itemsAs = (write: (covered: Map<number, number>) => number[]): Instance<Numbers>['items'] =>
    model.itemIds.map((id, item) => ({
      id,
      cost: model.costs[item],
      distribution: allOrNothing(write(elementChances(model, item)), CHANCE),
    }));
  const items = itemsAs((covered) =>
    Array.from({ length: count }, (_, at) => Number(covered.has(at))),
  );
  const program = { objective: coveringProgram(new Array<number>(count).fill(1)), items };
  const facilities = { objective: facilityLocation(count), items };
  return {
    Coverage: { objective: coverage(count), items: itemsAs((covered) => [...covered.keys()]) },
    'Covering program': program,
    'Facility location': facilities,
    'Covering program, no view': withoutView(program),
    'Facility location, no view': withoutView(facilities),
  };
}

function withoutView({ objective, items }: Instance<Numbers>): Instance<Numbers> {
  const shortcuts: typeof objective.shortcuts = (list) => ({
    ...objective.shortcuts?.(list),
    view: undefined,
  });
  return { objective: { ...objective, shortcuts }, items };
}
