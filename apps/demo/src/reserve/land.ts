// A made-up valley of six-sided parcels, each with some hectares that suit each habitat.
import { randomSource } from '@subcover/distributions';
import type { Point } from '@subcover/examples';
import type { Settings } from './settings.js';

const COLUMNS = 14;
const ROWS = 8;
/** From a parcel's centre to its corners, so that the rows fill a map of height 1. */
export const RADIUS = 1 / (1.5 * ROWS + 0.5);
const STEP = Math.sqrt(3) * RADIUS;
export const WIDTH = STEP * (COLUMNS + 0.5);

/** Each lies in patches around these points, which are shares of the map's width and height. */
export const HABITATS = [
  {
    name: 'wetland',
    patches: [
      [0.12, 0.8],
      [0.52, 0.55],
    ],
  },
  {
    name: 'woodland',
    patches: [
      [0.15, 0.15],
      [0.78, 0.9],
    ],
  },
  {
    name: 'heath',
    patches: [
      [0.9, 0.2],
      [0.42, 0.05],
    ],
  },
  {
    name: 'meadow',
    patches: [
      [0.68, 0.3],
      [0.38, 0.95],
    ],
  },
];
const PATCH_RADIUS = 0.27;
export const MOST_HECTARES = 30;
/** Anything less is not worth restoring. */
const LEAST_HECTARES = 4;

export interface Parcel extends Point {
  readonly id: string;
  readonly cost: number;
  /** One for each habitat. */
  readonly hectares: readonly number[];
}

export interface Land {
  readonly parcels: readonly Parcel[];
  /** The hectares that are needed of each habitat. */
  readonly demands: readonly number[];
}

export function landOf({ share, seed }: Settings): Land {
  const random = randomSource(seed).derive('land').stream(0);
  const all = Array.from({ length: ROWS * COLUMNS }, (_, at): Parcel => {
    const [row, column] = [Math.floor(at / COLUMNS), at % COLUMNS];
    const [x, y] = [STEP * (column + 0.5 + (row % 2) / 2), RADIUS * (1 + 1.5 * row)];
    const hectares = HABITATS.map(({ patches }) => {
      const distance = Math.min(...patches.map(([px, py]) => Math.hypot(x - px * WIDTH, y - py)));
      const fit = Math.exp(-((distance / PATCH_RADIUS) ** 2)) * (0.6 + 0.4 * random());
      return MOST_HECTARES * fit < LEAST_HECTARES ? 0 : Math.round(MOST_HECTARES * fit);
    });
    const id = `parcel-${String.fromCharCode(65 + row)}${column + 1}`;
    return { id, x, y, cost: 6 + Math.floor(7 * random()), hectares };
  });
  const parcels = all.filter(({ hectares }) => hectares.some(Boolean));
  const demands = HABITATS.map((_, habitat) =>
    Math.round((share / 100) * parcels.reduce((sum, { hectares }) => sum + hectares[habitat], 0)),
  );
  return { parcels, demands };
}

/** A habitat weighs as much as its demand, so that the value counts hectares. */
export function landCsv({ parcels, demands }: Land): string {
  const rows = parcels.flatMap(({ id, cost, hectares }) =>
    HABITATS.flatMap(({ name }, at) =>
      hectares[at] > 0
        ? `${[id, cost, name, hectares[at], demands[at], demands[at]].join(',')}\n`
        : [],
    ),
  );
  return `item,cost,element,amount,demand,weight\n${rows.join('')}`;
}
