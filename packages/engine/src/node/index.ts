export { workerPool, type WorkerPoolOptions } from './worker-pool.js';
