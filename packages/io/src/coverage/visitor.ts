export interface ReportVisitor {
  /** Whether the report is read for the tests that it names, and not as one test's. */
  readonly isByTest: boolean;
  /** What follows belongs to this test, or to none if the name is empty. */
  test(name: string): void;
  /** What follows is in this source file. */
  source(path: string): void;
  /** A line, a block, a mutant or an edge, and whether the run reached it. */
  element(key: string | number, reached: boolean): void;
  /** A branch, or an edge with its hit count, which is an element only on request. */
  detail(key: string, reached: boolean): void;
}
