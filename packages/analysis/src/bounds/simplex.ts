import type { Highs, InitOptions, ModelData } from 'highs';
import { priceScale, type Program } from './program.js';
import type { SolverOptions } from './solver-options.js';

/** HiGHS takes far larger costs for infinite. A lower cost only weakens the prices. */
const LARGEST_COST = 1e15;

let loading: Promise<Highs> | undefined;

/** Loads HiGHS on first use, and tries again after a failure. */
export async function loadHighs({ locateFile }: SolverOptions): Promise<Highs> {
  loading ??= import('highs').then((module) => {
    // The package's types describe its CommonJS build, whose default export sits one level deeper.
    const load = module.default as unknown as (options: InitOptions) => Promise<Highs>;
    return load(locateFile ? { locateFile } : {});
  });
  try {
    return await loading;
  } catch (error) {
    loading = undefined;
    throw error;
  }
}

/** The elements' prices at the optimum, or undefined if it was not found. */
export function simplex(
  highs: Highs,
  program: Program,
  mostIterations: number,
): Float64Array | undefined {
  const scale = priceScale(program);
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false, solver: 'simplex' });
    model.options.set({ simplex_iteration_limit: Math.min(2 ** 30, Math.ceil(mostIterations)) });
    model.passModel(modelOf(program, scale));
    model.run();
    if (model.getModelStatus() !== highs.constants.modelStatus.optimal) return undefined;
    const duals = model.getSolution().rowDual.subarray(0, program.least.length);
    return duals.map((dual) => Math.max(0, dual) * scale);
  } catch (error) {
    // HiGHS gives up on some badly scaled programs, which the first-order method still takes.
    if (!(error instanceof highs.errors.HighsError)) throw error;
    return undefined;
  } finally {
    model.dispose();
  }
}

/** A column for each item, then one for each t. A row for each element, then one for the rest. */
export function modelOf(program: Program, scale: number): ModelData {
  const { costs, byItem, least, room, weights, rest } = program;
  const optional = rest > 0 ? [...room.keys()].filter((element) => room[element] > 0) : [];
  const meanWeight = optional.reduce((sum, element) => sum + weights[element] / optional.length, 0);
  const numCols = costs.length + optional.length;
  const numRows = least.length + 1;
  const pairs = byItem.columns.length;

  const starts = new Int32Array(numCols + 1);
  const indices = new Int32Array(pairs + 2 * optional.length);
  const values = new Float64Array(indices.length);
  const colCost = new Float64Array(numCols);
  const colUpper = new Float64Array(numCols).fill(1);
  starts.set(byItem.starts);
  indices.set(byItem.columns);
  values.set(byItem.probabilities);
  colCost.set(costs.map((cost) => Math.min(LARGEST_COST, cost / scale)));
  optional.forEach((element, at) => {
    indices.set([element, least.length], pairs + 2 * at);
    values.set([-1, weights[element] / meanWeight], pairs + 2 * at);
    starts[costs.length + at + 1] = pairs + 2 * at + 2;
    colUpper[costs.length + at] = room[element];
  });

  return {
    numCols,
    numRows,
    colCost,
    colLower: new Float64Array(numCols),
    colUpper,
    rowLower: [...least, optional.length > 0 ? rest / meanWeight : 0],
    rowUpper: new Float64Array(numRows).fill(Infinity),
    matrix: { format: 'csc', numCols, numRows, starts, indices, values },
  };
}
