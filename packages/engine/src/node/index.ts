export { importInstance } from './import-instance.js';
export { workerPool, type WorkerPoolOptions } from './worker-pool.js';
