import { randomSource } from '@subcover/distributions';
import type { Matrix } from '../rows/data.js';
import type { Distances } from '../rows/distances.js';
import type { Kernel } from '../rows/kernel.js';
import { MOST_PAIRS } from './data.js';
import { ranked, Ranker } from './ranking.js';
import { tableByClient, type ServiceTable } from './table.js';
import { MatrixWriter } from './writer.js';

/** A similarity below this is lost in the rounding of any value. */
const FAINTEST = 1e-12;

/** How far a row's nearest points reach is told from this many, to within about a quarter. */
const SAMPLE = 320;

/**
 * A summary of a few rows rests on far pairs, so some rows keep all of theirs: these many at random,
 * and these many of the most central.
 */
const LANDMARKS = { random: 96, central: 32 };

/** Every pair if there is room. If not, the nearest, with the rest worked out when they matter. */
export function pointTable(kernel: Kernel, mostPairs: number = MOST_PAIRS): ServiceTable {
  const { distances, similarity } = kernel;
  const { count } = distances;
  const isWhole = count ** 2 <= mostPairs;
  // A pair is kept for the sake of either row, so each may ask for half of its room.
  const reaches = isWhole
    ? new Float64Array(count).fill(Infinity)
    : reachesOf(distances, mostPairs / count ** 2 / 2);
  const spare = 2 * count * (LANDMARKS.random + LANDMARKS.central + 1);
  const writer = new MatrixWriter(Math.min(count ** 2, 2 * mostPairs + spare));
  distances.forEach([...reaches.keys()], 'later', (row, squares) => {
    const reach = reaches[row];
    writer.push(row, 1);
    for (let other = row + 1; other < count; other++) {
      const square = squares[other];
      if (square >= reach && square >= reaches[other]) continue;
      const level = similarity(square);
      if (level > FAINTEST) writer.push(other, level);
    }
    writer.endRow();
  });
  const rows = ranked(writer.finishMirrored(), count);
  if (isWhole) return { byClient: rows, byFacility: rows };
  const rest = {
    floors: reaches.map((reach) => Math.max(0, similarity(reach))),
    level: (a: number, b: number): number => similarity(distances.between(a, b)),
  };
  return { byClient: rows, byFacility: rows, rest };
}

/** For each row, the squared distance within which about this share of all rows lie. */
function reachesOf(distances: Distances, share: number): Float64Array {
  const { count } = distances;
  // The table must not change with the user's seed.
  const random = randomSource('landmarks').stream(0);
  const sample = Array.from({ length: SAMPLE }, () => Math.floor(random() * count));
  const toSample = new Float32Array(count * SAMPLE);
  const remoteness = new Float64Array(count);
  let place = 0;
  distances.forEach(sample, 'all', (_, squares) => {
    for (let row = 0; row < count; row++) {
      toSample[row * SAMPLE + place] = squares[row];
      remoteness[row] += squares[row];
    }
    place++;
  });
  const rank = Math.max(0, Math.floor(share * SAMPLE) - 1);
  const reaches = remoteness.map(
    (_, row) => toSample.subarray(row * SAMPLE, (row + 1) * SAMPLE).sort()[rank],
  );
  const central = [...reaches.keys()].sort((a, b) => remoteness[a] - remoteness[b]);
  for (const row of sample.slice(0, Math.min(LANDMARKS.random, share * count)))
    reaches[row] = Infinity;
  for (const row of central.slice(0, Math.min(LANDMARKS.central, share * count)))
    reaches[row] = Infinity;
  return reaches;
}

/** The table in which each row is served only by itself and its nearest, `neighbours` in all. */
export function nearestTable(kernel: Kernel, neighbours: number): ServiceTable {
  const { count } = kernel.distances;
  return tableByClient(nearestRows(kernel, Math.min(neighbours, count)), count);
}

function nearestRows({ distances, similarity }: Kernel, neighbours: number): Matrix {
  const { count } = distances;
  const [writer, ranker] = [new MatrixWriter(count * (neighbours + 1)), new Ranker(count)];
  const nearest = new Float64Array(2 * neighbours);
  distances.forEach([...new Array(count).keys()], 'all', (row, squares) => {
    // Whenever `nearest` fills up, its further half is dropped, and the bar comes down.
    let [bar, held] = [Infinity, 0];
    writer.push(row, 1);
    for (let other = 0; other < count; other++) {
      if (squares[other] >= bar || other === row) continue;
      const level = similarity(squares[other]);
      if (level > FAINTEST) writer.push(other, level);
      nearest[held++] = squares[other];
      if (held === nearest.length) [bar, held] = [nearest.sort()[neighbours - 1], neighbours];
    }
    writer.cutRow(ranker, neighbours);
    writer.endRow();
  });
  return writer.finish();
}
