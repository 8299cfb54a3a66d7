export { randomExample, type RandomExampleOptions } from './random.js';
export type { Point } from './scatter.js';
export { sensorExample, type SensorExample, type SensorExampleOptions } from './sensors.js';
export {
  weatherCsv,
  weatherExample,
  type WeatherExample,
  type WeatherExampleOptions,
} from './weather.js';
export {
  WEATHERS,
  type SensorKind,
  type Weather,
  type WeatherRun,
  type WeatherSensor,
} from './weather-model.js';
