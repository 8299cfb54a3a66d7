import type { CoverageModel } from '@subcover/model';
import type { OptionDescription } from '@subcover/types';
import type { ReadOptions } from '../reading.js';
import type { FileSource, Source } from '../source.js';
import type { StoredRows } from '../table/shape.js';
import type { OpenFile } from '../text/open.js';
import type { Parsed } from './parsed.js';

/** What a JSON instance file holds. */
export type InstanceDocument = object;

/** A list of records is read as a table, with all of a table's options. */
export type ReaderResult =
  InstanceDocument | CoverageModel | Parsed | StoredRows | readonly object[];

/** One format. Side tables, chances, attempts and the family are applied to what it returns. */
export interface Reader<Options = object> {
  /** What `format` calls it. */
  readonly name: string;
  /** What a person calls it. */
  readonly label?: string;
  /** The options that it takes besides those of every format. Another reader's are then refused. */
  readonly options?: readonly OptionDescription[];
  /** It is offered folders as well as files. */
  readonly readsFolders?: boolean;
  /** Formats that this one can hold. A file that it detects is its own even if `format` names those. */
  readonly holds?: readonly string[];
  /** Whether the source is in this format beyond real doubt. */
  detect(source: OpenFile, options: ReadOptions & Options): boolean | Promise<boolean>;
  read(source: OpenFile, options: ReadOptions & Options): ReaderResult | Promise<ReaderResult>;
}

/** What a caller gives: all that a reader gets, and the readers to choose among. */
export interface ReadInstanceOptions<Costs extends Source = FileSource> extends ReadOptions<Costs> {
  /** Readers of your own, which are asked before ours. */
  readonly readers?: readonly Reader[];
}

/** For what several readers ask of one source, so that it is worked out once. */
export function oncePerSource<Rest extends unknown[], Answer>(
  ask: (source: OpenFile, ...rest: Rest) => Answer,
): (source: OpenFile, ...rest: Rest) => Answer {
  const answers = new WeakMap<OpenFile, Answer>();
  return (source, ...rest) => {
    if (!answers.has(source)) answers.set(source, ask(source, ...rest));
    return answers.get(source) as Answer;
  };
}
