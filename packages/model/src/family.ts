import type { Instance, OptionDescription } from '@subcover/types';
import type { CoverageData, CoverageModel, FamilyData } from './model.js';

/** An outcome in a model of any family: the indexes of the elements that a try covered. */
export type Covered = ArrayLike<number>;

/** A family as an instance file holds it: what its `stored` gave, or what a person wrote. */
export interface StoredFamily extends FamilyData {
  readonly stored: Readonly<Record<string, unknown>>;
}

/** What an id in a result was taken for. */
export interface Reported {
  /** Absent if it adds nothing. */
  readonly element?: number;
  /** For a warning, if that is not all that the id said. */
  readonly doubt?: string;
}

/** What a family knows of a file, besides the model that was read from it. */
export interface FamilyReading<Options = object> {
  /** The file's name, for messages. */
  readonly name: string;
  readonly options: Options;
  /** How the file was understood. */
  note(text: string): void;
  /** What was assumed or left out, and may be wrong. */
  warn(place: string, problem: string): void;
  /** The model in a file that one of its options names, before any family has had it. */
  read(source: SideSource): Promise<CoverageModel>;
  /** The cells of such a file. */
  table(source: SideSource): Promise<SideTable>;
}

/** A file besides the main one, given as `readInstance` takes any. */
export type SideSource = { readonly name: string } & (
  { readonly bytes: Uint8Array } | { chunks(): Iterable<Uint8Array> }
);

export interface SideTable {
  readonly name: string;
  readonly headers: readonly string[];
  readonly rows: readonly {
    readonly cells: readonly string[];
    readonly place: (column: number) => string;
  }[];
  /** The column that the user named for this role, which must exist, else the one that is headed by the role. */
  column(role: string, given?: string): number | undefined;
}

/**
 * A model says which elements each try may cover. Its family says what they are worth. So sheets,
 * logs and observations are the same for every family.
 */
export interface Family<Options = object> {
  readonly name: string;
  /** One line, for a person who is choosing a family. */
  readonly summary: string;
  /** The format to read a file in when it shows none by itself. */
  readonly format?: string;
  /** The options that only this family takes. */
  readonly options: readonly OptionDescription[];
  /** Makes a file's model one of this family, with its chances laid on. */
  model(
    read: CoverageModel,
    reading: FamilyReading<Options>,
  ): CoverageModel | Promise<CoverageModel>;
  /** The problem to solve. The caller sets its target. A worker's model has no ids. */
  instance(
    model: CoverageData & { readonly itemIds?: readonly string[] },
  ): Instance<Covered> | Promise<Instance<Covered>>;
  /** For ids in an item's result that say more than an element. Undefined leaves the id to `find`. */
  reported?(
    model: CoverageModel,
    item: number,
    id: string,
    find: (id: string) => number | undefined,
  ): Reported | undefined;
  /** Its data as JSON, which comes back to `model` as a `StoredFamily`. Without this, no instance file holds it. */
  stored?(model: CoverageModel): object;
}
