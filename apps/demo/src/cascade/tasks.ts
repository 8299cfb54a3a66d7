import { cascadeModel } from '@subcover/cascade';
import { showcaseTasks, type Scene } from '../showcase/tasks.js';
import type { Settings } from './settings.js';
import { FEE, townOf, type Town } from './town.js';

function sceneOf({ passing, audience, seed }: Settings): Scene<Town> {
  const town = townOf(seed);
  const model = cascadeModel(town.ties, {
    nodes: town.people.keys(),
    undirected: true,
    elementProbability: passing / 100,
    costs: Object.fromEntries(town.people.map((_, person) => [person, FEE])),
  });
  return { model: { ...model, target: `${audience}%` }, layout: town };
}

// Every round of every trial samples the spread anew, so these are fewer than elsewhere.
export const { play: playCascade, compare: compareCascade } = showcaseTasks(sceneOf, {
  trials: 150,
});
