import { expose } from 'comlink';
import * as cascade from '../cascade/tasks.js';
import * as planning from '../data/planning-tasks.js';
import * as reading from '../data/reading-tasks.js';
import * as edifice from '../edifice/tasks.js';
import * as example from '../example/tasks.js';
import * as log from '../log/tasks.js';
import * as reserve from '../reserve/tasks.js';

/** Asks the browser, since a task may catch the failure and carry on with less. */
function hasFailedLoad(): boolean {
  const loads = performance.getEntriesByType('resource') as PerformanceResourceTiming[];
  // Where a browser gives no status, a load that was cut off has no body.
  return loads.some(({ responseStatus: status, decodedBodySize }) =>
    status ? status >= 400 : decodedBodySize === 0,
  );
}

const tasks = {
  ...example,
  ...cascade,
  ...reserve,
  ...log,
  ...edifice,
  ...reading,
  ...planning,
  hasFailedLoad,
};

export type Tasks = typeof tasks;

expose(tasks);
