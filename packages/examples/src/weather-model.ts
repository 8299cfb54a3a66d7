import { randomSource } from '@subcover/distributions';
import { scatter, type Point } from './scatter.js';

export type SensorKind = 'camera' | 'mic' | 'radar';

export interface Weather {
  readonly name: string;
  /** The share of runs that have it. */
  readonly probability: number;
  /** The chance that a sensor of each kind works in it. Given the weather, sensors are independent. */
  readonly works: Readonly<Record<SensorKind, number>>;
}

/** The true model behind `weatherExample`. A plan sees only the log, which names no weather. */
export const WEATHERS: readonly Weather[] = [
  { name: 'clear', probability: 0.35, works: { camera: 0.95, mic: 0.95, radar: 0.95 } },
  { name: 'fog', probability: 0.25, works: { camera: 0.05, mic: 0.95, radar: 0.95 } },
  { name: 'wind', probability: 0.2, works: { camera: 0.95, mic: 0.05, radar: 0.95 } },
  { name: 'storm', probability: 0.2, works: { camera: 0.05, mic: 0.05, radar: 0.95 } },
];

const COSTS: Readonly<Record<SensorKind, number>> = { camera: 2, mic: 3, radar: 7 };
const OF_EACH_KIND = 8;
const PLACE_IDS = [...'ABCDEFGHIJKLMNOPQRSTUVWX'];
const RADIUS = 0.42;
const WIDTH = 1.6;

export interface WeatherSensor extends Point {
  readonly id: string;
  readonly kind: SensorKind;
  readonly cost: number;
  readonly radius: number;
  /** The places that it covers if it works. */
  readonly places: readonly number[];
}

export interface WeatherRun {
  readonly weather: Weather;
  /** One for each sensor. */
  readonly works: readonly boolean[];
}

export interface WeatherMap {
  /** The map runs from 0 to `width`, and from 0 to 1. */
  readonly width: number;
  readonly sensors: readonly WeatherSensor[];
  readonly places: readonly (Point & { readonly id: string })[];
}

/** The map is always the same, so that logs of any seed are logs of the same items. */
export function weatherMap(): WeatherMap {
  const source = randomSource(1).derive('weather map');
  const places = scatter(PLACE_IDS.length, WIDTH, 0.06, source.stream(0)).map((point, at) => ({
    ...point,
    id: PLACE_IDS[at],
  }));
  const sensors = (Object.keys(COSTS) as SensorKind[]).flatMap((kind, stream) =>
    scatter(OF_EACH_KIND, WIDTH, 0.1, source.stream(stream + 1)).map(({ x, y }, at) => ({
      x,
      y,
      id: `${kind}-${at + 1}`,
      kind,
      cost: COSTS[kind],
      radius: RADIUS,
      places: [...places.keys()].filter(
        (place) => Math.hypot(places[place].x - x, places[place].y - y) <= RADIUS,
      ),
    })),
  );
  return { width: WIDTH, sensors, places };
}

export function drawWeatherRun(
  sensors: readonly WeatherSensor[],
  random: () => number,
): WeatherRun {
  let left = random();
  const weather =
    WEATHERS.find(({ probability }) => (left -= probability) < 0) ?? WEATHERS[WEATHERS.length - 1];
  return { weather, works: sensors.map(({ kind }) => random() < weather.works[kind]) };
}
