import { randomSource } from '@subcover/distributions';
import { ModelBuilder, type CoverageModel } from '@subcover/model';
import { checkCount } from '@subcover/types';
import { checkSpelling } from '@subcover/types/internal';
import { checkSize } from './sizes.js';
import { drawWeatherRun, weatherMap, type WeatherMap, type WeatherRun } from './weather-model.js';

export interface WeatherExampleOptions {
  /** The runs in the log. Default 100. */
  readonly runs?: number;
  /** The number of the log's first run, from 0. Default 0. */
  readonly from?: number;
  /** Decides the runs, and not the map. Default 1. */
  readonly seed?: string | number;
}

export interface WeatherExample extends WeatherMap {
  /** The log, with its runs taken together. */
  readonly model: CoverageModel;
  /** The log's runs, each with the weather that it had. */
  readonly runs: readonly WeatherRun[];
  /** Draws the run with this number. Those outside the log are fresh runs of the true model. */
  run(number: number): WeatherRun;
}

/** A made-up log of cameras, microphones and radars on one map, which share each run's weather. */
export function weatherExample(options: WeatherExampleOptions = {}): WeatherExample {
  checkSpelling(options, ['runs', 'from', 'seed']);
  const { runs: count = 100, from = 0, seed = 1 } = options;
  checkCount('runs', count, 2);
  checkCount('from', from, 0);
  const map = weatherMap();
  const { sensors, places } = map;
  checkSize('weather', {
    items: sensors.length,
    elements: places.length,
    pairs: count * sensors.reduce((sum, sensor) => sum + sensor.places.length, 0),
  });
  const source = randomSource(seed).derive('weather runs');
  const run = (number: number): WeatherRun => drawWeatherRun(sensors, source.stream(number));
  const runs = Array.from({ length: count }, (_, at) => run(from + at));
  return { ...map, model: modelOf(map, runs, from), runs, run };
}

function modelOf(
  { sensors, places }: WeatherMap,
  runs: readonly WeatherRun[],
  from: number,
): CoverageModel {
  const builder = new ModelBuilder();
  for (const { id } of places) builder.element(id);
  for (const sensor of sensors) {
    const item = builder.item(sensor.id);
    builder.setCost(item, sensor.cost);
    const worked = runs.filter(({ works }) => works[item]).length;
    const branch = builder.branch(item, worked / runs.length);
    for (const place of sensor.places) builder.cover(branch, place);
  }
  const model = builder.build();
  return {
    ...model,
    log: {
      kind: 'together',
      isDetected: false,
      runIds: runs.map((_, at) => String(from + at + 1)),
      starts: new Int32Array(sensors.length + 1).map((_, item) => item * runs.length),
      runs: Int32Array.from(sensors.flatMap(() => [...runs.keys()])),
      branches: Int32Array.from(
        sensors.flatMap((_, item) =>
          runs.map(({ works }) => (works[item] ? model.branchStarts[item] : -1)),
        ),
      ),
    },
  };
}

/** The log as a table to read with `--split ";"`. The first run's rows give the costs. */
export function weatherCsv({ model, sensors, places, runs }: WeatherExample): string {
  const rows = runs.flatMap(({ works }, run) =>
    sensors.map((sensor, item) => {
      const covered = works[item] ? sensor.places.map((place) => places[place].id) : [];
      const cost = run === 0 ? sensor.cost : '';
      return `${model.log?.runIds[run]},${sensor.id},${cost},${covered.join(';')}\n`;
    }),
  );
  return `run,item,cost,element\n${rows.join('')}`;
}
