export { importInstance, importPolicy } from './import.js';
export { workerPool, type WorkerPoolOptions } from './worker-pool.js';
