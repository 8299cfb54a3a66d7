/** One option, as data, from which the command line makes a flag and a page makes a control. */
export interface OptionDescription {
  /** Its field in code. The flag of `itemColumn` is `--item-column`. */
  readonly name: string;
  /** What a control for it is called. */
  readonly label: string;
  /** One line that names no flag. */
  readonly help: string;
  /** The heading that it is listed under. */
  readonly topic: string;
  /** It may have several values, with this text between them. A flag that is given again adds one. */
  readonly joinedBy?: string;
  /** The kind of its value, or the words that it may be. */
  readonly takes:
    | 'switch'
    | 'text'
    | 'column'
    | 'count'
    | 'amount'
    | 'probability'
    | 'file'
    | 'ids'
    | readonly string[];
}
