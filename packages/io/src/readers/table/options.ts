export interface TableOptions {
  /** How much of the element the item brings. It implies the family `amounts`. */
  readonly amountColumn?: string;
  /** The chance that the item works at all. Its rows then come about together. */
  readonly itemProbabilityColumn?: string;
  /** A row covers only if this holds, such as `status=fail,error` or `score>=0.9`. */
  readonly coversWhen?: string;
  /** A cell of a matrix or a wide log covers if it is this much or more. */
  readonly atLeast?: number;
  /** The columns that hold those cells: a comma list, in which `A..B` is a stretch. Default: detected. */
  readonly cellColumns?: string;
  /** The columns that are each a run, listed in the same way. Default: detected. */
  readonly visitColumns?: string;
  /** Groups the dates of `runColumn` into runs. */
  readonly runBy?: 'day' | 'week' | 'month' | 'year';
  /** How those dates are written, where they could be read in two ways. */
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd';
}
