export { randomExample, type RandomExampleOptions } from './random.js';
export {
  sensorExample,
  type Point,
  type SensorExample,
  type SensorExampleOptions,
} from './sensors.js';
