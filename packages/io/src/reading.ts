import type { FamilyOptions } from '@subcover/families';
import type { Observation } from '@subcover/types';
import type { CoverageModel, RunsKind } from '@subcover/model';
import type { CoverageOptions } from './readers/coverage/options.js';
import type { TableOptions } from './readers/table/options.js';
import type { FileSource, Source } from './source.js';

/** The name of a reader. Ours are in `FORMATS`. */
export type Format = string;

/** How text and tables are written. Each is detected by default. */
export interface TextOptions {
  /** A label such as `windows-1250` or `shift_jis`. */
  readonly encoding?: string;
  /** What separates a table's cells: one character, or `tab`. */
  readonly delimiter?: string;
  /** The decimal mark of a table's numbers. */
  readonly decimal?: '.' | ',';
  /** The name of a workbook's sheet, or its number from 1. */
  readonly sheet?: string;
}

/** Each option is the command line's flag of the same name: `itemColumn` is `--item-column`. */
export interface ReadOptions<Costs extends Source = FileSource>
  extends TextOptions, FamilyOptions, TableOptions, CoverageOptions {
  readonly format?: Format;
  /** A column is given by its header, or by its number from 1. An empty name means no column. */
  readonly itemColumn?: string;
  readonly elementColumn?: string;
  readonly probabilityColumn?: string;
  readonly costColumn?: string;
  /** Several columns, as a comma list, name a run between them. */
  readonly runColumn?: string;
  readonly weightColumn?: string;
  /** How many items each element needs. Never taken from a header alone. */
  readonly demandColumn?: string;
  readonly distanceColumn?: string;
  /** How many times each item may be tried. Never taken from a header alone. */
  readonly attemptsColumn?: string;
  /** How many times an item may be tried, unless the file says. Default 1. */
  readonly attempts?: number;
  /** How a log's runs relate. The default, `auto`, tells `together` from `separate` by the log. */
  readonly runs?: RunsKind | 'auto';
  /** `time`: a log's runs follow each other. The default, `auto`, takes that where it shows drift or streaks. */
  readonly runOrder?: 'time' | 'none' | 'auto';
  /** An item with no row in a run was not measured (the default), or covered nothing. */
  readonly absent?: 'unmeasured' | 'nothing';
  /** A table or matrix holds distances, and an item covers what is at most this far away. */
  readonly within?: number;
  /** A matrix has a row for each element. */
  readonly transpose?: boolean;
  /** Each edge goes both ways. */
  readonly undirected?: boolean;
  /** Each edge goes one way, even if the file says otherwise. */
  readonly directed?: boolean;
  /** Whether the first row is a header or a line of counts, and so not data. Default: detected. */
  readonly header?: 'yes' | 'no';
  /** In a list of edges or sets, lines that begin with one of these characters are comments. */
  readonly comments?: string;
  /** A row counts only if this column says yes, or holds an amount above 0. */
  readonly flagColumn?: string;
  /** The cells of `flagColumn` that count, as a comma list, in place of yes and amounts. */
  readonly flagValues?: string;
  /** What parts several elements in one cell: a character, `space` or `newline`. Empty for nothing. */
  readonly split?: string;
  /** The same for several items in one cell. */
  readonly splitItems?: string;
  /** A table of items and their costs, or JUnit XML: a file, or a folder of them. */
  readonly costs?: Costs;
  /** A table of elements and their weights. */
  readonly weights?: FileSource;
  /** The items to plan over, an id on each line. One that the file lacks is new. */
  readonly only?: FileSource;
}

/** What a column can be taken as. The option for `item` is `itemColumn`, and so on. */
export type ColumnRole =
  | 'item'
  | 'element'
  | 'probability'
  | 'cost'
  | 'run'
  | 'weight'
  | 'demand'
  | 'distance'
  | 'attempts'
  | 'flag';

export interface TableLayout {
  readonly headers: readonly string[];
  /** The header of the column that was taken for each role. */
  readonly columns: Partial<Record<ColumnRole, string>>;
}

export interface InstanceReading {
  readonly model: CoverageModel;
  readonly format: Format;
  /** How the file was understood, where there was little doubt. */
  readonly notes: readonly string[];
  /** What was assumed or left out, and may be wrong. Always show these. */
  readonly warnings: readonly string[];
  /** For a table or a matrix. */
  readonly table?: TableLayout;
}

/** An outcome is the indexes of the elements covered. */
export interface ModelObservation extends Observation<readonly number[]> {
  /** Ids that were reported as covered but are not in the model, kept for writing back. */
  readonly unknownElements?: readonly string[];
}

export type ObservedRounds = readonly (readonly ModelObservation[])[];

export interface ObservationsReading {
  readonly rounds: ObservedRounds;
  /** Present if the file says that its last round is still under way. */
  readonly isUnfinished?: boolean;
  readonly warnings: readonly string[];
}
