import { sensorExample, type SensorExample } from '@subcover/examples';
import { showcaseTasks, type Scene } from '../showcase/tasks.js';
import type { Settings } from './settings.js';

export interface SensorMap extends Omit<SensorExample, 'model'> {
  readonly ids: readonly string[];
  readonly costs: readonly number[];
}

function sceneOf({ reliability, target, seed }: Settings): Scene<SensorMap> {
  const probability = reliability / 100;
  const { model, ...map } = sensorExample({
    items: 90,
    elements: 150,
    aspect: 1.6,
    probability,
    seed,
  });
  return {
    model: { ...model, target: `${target}%` },
    layout: { ...map, ids: model.itemIds, costs: [...model.costs] },
  };
}

export const { play: playExample, compare: compareExample } = showcaseTasks(sceneOf, {
  trials: 500,
  rivals: ['score', 'reduce'],
});
