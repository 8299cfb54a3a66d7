import type { ReadOptions } from '../../reading.js';
import type { HeadedTable } from '../../table/header.js';

const HEADERS = ['instance_id', 'algorithm', 'runtime', 'runstatus'];

/** The options with what they leave unsaid filled in, if the table is ASlib's `algorithm_runs`. */
export function withAslibColumns({ headers, table }: HeadedTable, given: ReadOptions): ReadOptions {
  const isAslib = HEADERS.every((header) => headers.includes(header));
  if (!isAslib || given.elementColumn || (given.itemColumn ?? 'algorithm') !== 'algorithm')
    return given;
  if (given.itemColumn === undefined)
    table.remarks.note(
      `${table.name}: read as ASlib's runs. Each algorithm is an item, which costs its runtime and covers if its runstatus is ok.`,
    );
  return {
    ...given,
    itemColumn: 'algorithm',
    runColumn:
      given.runColumn ??
      (headers.includes('repetition') ? 'instance_id,repetition' : 'instance_id'),
    costColumn: given.costColumn ?? 'runtime',
    coversWhen: given.coversWhen ?? 'runstatus=ok',
  };
}
