import { randomSource } from '@subcover/distributions';
import { ModelBuilder, type CoverageModel } from '@subcover/model';
import { checkCount, checkProbability } from '@subcover/types';
import { checkSpelling } from '@subcover/types/internal';
import { scatter, type Point } from './scatter.js';
import { checkSize, numberedIds } from './sizes.js';

/** How many sensors see a place, on average and away from the map's edge. */
const OVERLAP = 12;

/** Short, middle and long ranges, with their prices. */
const KINDS = [
  { range: 0.7, cost: 4 },
  { range: 1, cost: 7 },
  { range: 1.3, cost: 11 },
];

export interface SensorExampleOptions {
  /** Default 120. */
  readonly items?: number;
  /** The places to watch. Default: twice the sensors. */
  readonly elements?: number;
  /** The chance that a sensor works. Default 0.8. */
  readonly probability?: number;
  /** The map's width over its height. Default 1. */
  readonly aspect?: number;
  /** Default 1. */
  readonly seed?: string | number;
}

export interface SensorExample {
  readonly model: CoverageModel;
  /** The map runs from 0 to `width`, and from 0 to 1. */
  readonly width: number;
  /** One for each item. */
  readonly sensors: readonly (Point & { readonly radius: number })[];
  /** One for each element. */
  readonly places: readonly Point[];
}

/** A made-up map of places, and of sites for sensors that see a disc around them if they work. */
export function sensorExample(options: SensorExampleOptions = {}): SensorExample {
  checkSpelling(options, ['items', 'elements', 'probability', 'aspect', 'seed']);
  const { items = 120, probability = 0.8, aspect: width = 1, seed = 1 } = options;
  const { elements = 2 * items } = options;
  checkCount('--items', items);
  checkCount('--elements', elements);
  checkProbability('--probability', probability);
  checkSize('sensors', { items, elements, pairs: Math.min(items, OVERLAP) * elements });

  const source = randomSource(seed).derive('sensor example');
  const random = source.stream(0);
  const radius = Math.sqrt((OVERLAP * width) / (Math.PI * items));
  // Places keep off the edge, where few sensors would see them.
  const margin = Math.min(radius / 2, 0.1, width / 10);
  const places = scatter(elements, width, margin, source.stream(1));
  const sites = scatter(items, width, 0, source.stream(2));
  const near = neighbourhoods(places, 1.3 * radius);

  const builder = new ModelBuilder();
  for (const id of numberedIds('place-', elements)) builder.element(id);
  const sensors = numberedIds('sensor-', items).map((id, at) => {
    const kind = KINDS[Math.floor(random() * KINDS.length)];
    const sensor = { ...sites[at], radius: kind.range * radius };
    const item = builder.item(id);
    builder.setCost(item, Math.round(kind.cost * (0.7 + 0.6 * random())));
    const branch = builder.branch(item, probability);
    for (const place of near(sensor)) {
      const { x, y } = places[place];
      if (Math.hypot(x - sensor.x, y - sensor.y) <= sensor.radius) builder.cover(branch, place);
    }
    return sensor;
  });
  return { model: builder.build(), width, sensors, places };
}

/** Finds, in rising order, a few more than all the points within `distance` of a centre. */
function neighbourhoods(points: readonly Point[], distance: number): (centre: Point) => number[] {
  const rows = Math.ceil(1 / distance) + 3;
  const cellOf = ({ x, y }: Point): number =>
    (Math.floor(x / distance) + 1) * rows + Math.floor(y / distance) + 1;
  const cells: number[][] = [];
  points.forEach((point, at) => (cells[cellOf(point)] ??= []).push(at));
  const steps = [-rows, 0, rows].flatMap((step) => [step - 1, step, step + 1]);
  return (centre) =>
    steps.flatMap((step) => cells[cellOf(centre) + step] ?? []).sort((a, b) => a - b);
}
