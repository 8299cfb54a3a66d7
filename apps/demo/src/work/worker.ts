import { expose } from 'comlink';
import * as data from '../data/tasks.js';
import * as edifice from '../edifice/tasks.js';
import * as example from '../example/tasks.js';

const tasks = { ...example, ...edifice, ...data };

export type Tasks = typeof tasks;

expose(tasks);
