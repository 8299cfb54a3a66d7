import type { Matrix } from '../rows/data.js';
import { transposed } from '../rows/matrix.js';
import { ranked, Ranker } from './ranking.js';
import { MatrixWriter } from './writer.js';

/** The level at which each facility serves each client, both ways round, with the best first. */
export interface ServiceTable {
  readonly byFacility: Matrix;
  readonly byClient: Matrix;
  /** Present if there was no room for some pairs, which count all the same. */
  readonly rest?: FarPairs;
}

export interface FarPairs {
  /** No pair that was left out is better than the floor of either of its rows. */
  readonly floors: Float64Array;
  level(facility: number, client: number): number;
}

/** The table of facilities whose rows are in any order. Each client keeps at most `most` of them. */
export function tableOf(rows: Matrix, clients: number, most?: number): ServiceTable {
  const facilities = rows.starts.length - 1;
  const byClient = transposed(rows, clients);
  if (most === undefined) return tableByClient(ranked(byClient, facilities), facilities);
  const { starts, columns, values } = byClient;
  const [writer, ranker] = [new MatrixWriter(values.length), new Ranker(facilities)];
  for (let client = 0; client < clients; client++) {
    for (let at = starts[client]; at < starts[client + 1]; at++)
      writer.push(columns[at], values[at]);
    writer.cutRow(ranker, most);
    writer.endRow();
  }
  return tableByClient(writer.finish(), facilities);
}

export function tableByClient(byClient: Matrix, facilities: number): ServiceTable {
  const clients = byClient.starts.length - 1;
  return { byClient, byFacility: ranked(transposed(byClient, facilities), clients) };
}

/** The best level that any facility offers the client. */
export function topOf({ byClient: { starts, values } }: ServiceTable, client: number): number {
  return starts[client] < starts[client + 1] ? values[starts[client]] : 0;
}
