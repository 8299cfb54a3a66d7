/// <reference types="node" />
export { appendToFile } from './append-file.js';
export { openFileSource, openSource } from './open-source.js';
export { finalPath, isStreamPath, writeFileAtomic, type WriteOptions } from './write-file.js';
