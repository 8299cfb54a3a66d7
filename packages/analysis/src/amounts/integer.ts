import type { Highs } from 'highs';
import { priceScale, type Program } from '../bounds/program.js';
import { modelOf } from '../bounds/simplex.js';

/** An amount may fall short by this share. The planner checks the set, and makes up for any shortfall. */
const FEASIBILITY = 1e-9;

/** On a small core, restarts, nested searches and strong branching take longer than the nodes that they save. */
const PLAIN = {
  mip_allow_restart: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_pscost_minreliable: 0,
};

export interface IntegerLimits {
  /** By item: 0 or 1 where that is settled, and otherwise -1. */
  readonly fixed: Int8Array;
  readonly nodes: number;
  /** It stops once no set is cheaper by this share. */
  readonly gap: number;
}

export interface IntegerAnswer {
  readonly items: number[];
  /** No set that heeds `fixed` costs less. */
  readonly bound: number;
}

/** The program with whole items, by branch and bound. Undefined if no set was found. */
export function solveIntegers(
  highs: Highs,
  program: Program,
  { fixed, nodes, gap }: IntegerLimits,
): IntegerAnswer | undefined {
  const scale = priceScale(program);
  const data = modelOf(program, scale);
  const { integer, continuous } = highs.constants.variableType;
  const columns = <Value>(of: (column: number) => Value): Value[] =>
    Array.from({ length: data.numCols }, (_, column) => of(column));
  const model = highs.createModel();
  try {
    model.options.set({
      output_flag: false,
      mip_max_nodes: nodes,
      mip_rel_gap: gap,
      mip_abs_gap: 0,
      mip_feasibility_tolerance: FEASIBILITY,
      ...PLAIN,
    });
    model.passModel({
      ...data,
      colLower: columns((column) => Number(fixed[column] === 1)),
      colUpper: columns((column) => (fixed[column] === 0 ? 0 : data.colUpper[column])),
      integrality: columns((column) => (column < fixed.length ? integer : continuous)),
    });
    model.run();
    const status = model.info.get('primal_solution_status');
    if (status !== highs.constants.solutionStatus.feasible) return undefined;
    const { colValue } = model.getSolution();
    const items = [...fixed.keys()].filter((item) => colValue[item] > 0.5);
    return { items, bound: Number(model.info.get('mip_dual_bound')) * scale };
  } catch (error) {
    // HiGHS gives up on some badly scaled programs, which the planner's own search still takes.
    if (!(error instanceof highs.errors.HighsError)) throw error;
    return undefined;
  } finally {
    model.dispose();
  }
}
