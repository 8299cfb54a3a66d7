import { readInstance } from '@subcover/io';
import { showcaseTasks, type Scene } from '../showcase/tasks.js';
import { landCsv, landOf, type Land } from './land.js';
import type { Settings } from './settings.js';

async function sceneOf(settings: Settings): Promise<Scene<Land>> {
  const land = landOf(settings);
  const { model } = await readInstance(
    { name: 'valley.csv', bytes: new TextEncoder().encode(landCsv(land)) },
    {
      amountColumn: 'amount',
      demandColumn: 'demand',
      weightColumn: 'weight',
      itemProbability: settings.survival / 100,
    },
  );
  return { model, layout: land };
}

export const { play: playReserve, compare: compareReserve } = showcaseTasks(sceneOf, {
  trials: 500,
});
