export * from './model/index.js';
export {
  FORMATS,
  type ColumnRole,
  type Format,
  type InstanceReading,
  type ModelObservation,
  type ObservationsReading,
  type ObservedRounds,
  type ReadOptions,
  type TableLayout,
  type TextOptions,
} from './reading.js';
export type { BytesSource, ChunkSource, FileSource, FolderSource, Source } from './source.js';
