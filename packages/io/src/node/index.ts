/// <reference types="node" />
export { openFileSource, openSource } from './open-source.js';
export { isStreamPath, writeFileAtomic, type WriteOptions } from './write-file.js';
