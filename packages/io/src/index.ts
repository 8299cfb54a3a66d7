export * from './model/index.js';
export { checkReader, type ReaderCheckOptions } from './check-reader.js';
export { readingOptions } from './options/all.js';
export { FORMATS, READERS } from './readers/list.js';
export type { ReadInstanceOptions, Reader, ReaderResult } from './readers/reader.js';
export type { OpenFile as ReaderSource } from './text/open.js';
export {
  type ColumnRole,
  type Format,
  type InstanceReading,
  type ModelObservation,
  type ObservationsReading,
  type ObservedRounds,
  type TableLayout,
  type TextOptions,
} from './reading.js';
export type { BytesSource, ChunkSource, FileSource, FolderSource, Source } from './source.js';
export { detectFormat, readHeaders, readInstance } from './read-instance.js';
export { holdsObservations, readObservations } from './read-observations.js';
export { readResult, type ResultOptions, type ResultReading } from './read-result.js';
export { outcomeIfWorked } from '@subcover/model';
export { mergeObservations } from './observations/merge.js';
export { writeInstance } from './write/instance.js';
export {
  writeObservations,
  type WrittenObservation,
  type WrittenRounds,
} from './write/observations.js';
export { writeRoundSheet } from './write/round-sheet.js';
export { writeRoundWorkbook } from './write/round-workbook.js';
export type { RoundSheet } from './write/sheet-rows.js';
export type * from './deprecated.js';
