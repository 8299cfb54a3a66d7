export interface CoverageOptions {
  /** In coverage reports, each branch is an element too. */
  readonly branches?: boolean;
  /** In afl-showmap files, an element is an edge with its hit count. */
  readonly hitCounts?: boolean;
  /** Folders to take off the front of source paths, as a comma list. Paths are then not matched by guess. */
  readonly sourceRoot?: string;
  /** Source files that do not count, as a comma list of patterns such as `tests/**` and `*.pb.go`. */
  readonly skipSources?: string;
  /**
   * Records that repeat a test and a source file in one LCOV file are `runs`, or `parts` of one run.
   * Reports in a folder whose names differ only in a number are `runs`, or `tests` of their own.
   */
  readonly repeats?: 'runs' | 'parts' | 'tests';
}
