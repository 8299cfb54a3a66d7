import type { FamilyData } from '@subcover/model';

/** The numbers of each row, where a row is an element of the model. */
export interface Points {
  readonly features: readonly string[];
  /** Row by row. */
  readonly values: Float64Array;
}

/** Compressed rows of numbers other than 0: row r holds the entries from `starts[r]` up to `starts[r + 1]`. */
export interface Matrix {
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

export const SIMILARITIES = ['cosine', 'euclidean', 'rbf'] as const;

export type Similarity = (typeof SIMILARITIES)[number];

/** What a family of rows is made from: points, or else a matrix with a row and a column for each element. */
export interface RowsData extends FamilyData {
  readonly points?: Points;
  readonly matrix?: Matrix;
  /** Where each row stands in its file, for messages. */
  readonly lines?: Int32Array;
  readonly similarity?: Similarity;
  readonly bandwidth?: number;
}
