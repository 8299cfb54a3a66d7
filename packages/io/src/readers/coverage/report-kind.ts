import type { OpenFile } from '../../text/open.js';
import type { CoverageOptions } from './options.js';

/** What one tool writes. A kind is light, and loads its reader only when a report is read. */
export interface ReportKind {
  /** As messages call it. */
  readonly name: string;
  /** For text: whether a file that begins with this line, after any comments, is of this kind. */
  readonly firstLine?: RegExp;
  /** For XML: whether a file with this root, which begins with this text, is of this kind. */
  isXml?(root: string, start: string): boolean;
  /** For JSON: keys that only this kind has, such as `files.*.mutants`, with `[]` for a list's entry. */
  readonly jsonKeys?: readonly string[];
  /** Present if one report can name many tests: how to get one that does. */
  readonly naming?: string;
  /** Such a report may hold several runs of one test. */
  readonly hasRepeats?: boolean;
  /**
   * Tools write one run in several kinds at once, and the `preferred` one is read. A `raw` kind is
   * what the others are made from, so it is read only in a folder that has no others.
   */
  readonly inFolder?: 'preferred' | 'raw' | 'never';
  /** The end of a path that the tool chose, and that is no part of a test's name. */
  readonly stockName?: RegExp;
  /** The tool names each report exactly as its input, and has no file for all of them. */
  readonly isNamedAsInput?: boolean;
  /** The tool measures all that a process loads, tests too, and writes a report for each process. */
  readonly isOfProcess?: boolean;
  load(): Promise<{ readonly readReport: ReadReport }>;
}

export type ReadReport = (file: OpenFile, visitor: ReportVisitor, options: CoverageOptions) => void;

/** From one offset in a source file up to another. */
export type Span = readonly [start: number, end: number];

export interface ReportVisitor {
  /** Whether the report is read for the tests that it names, and not as one test's. */
  readonly isByTest: boolean;
  /** What follows belongs to this test, or to none if the name is empty. */
  test(name: string, run?: string): void;
  /** What follows is in this source file, which lies under one of the roots if any are given. */
  source(path: string, roots?: readonly string[]): void;
  /** A line, a block, a mutant or an edge, and whether the run reached it. */
  element(key: string | number, reached: boolean): void;
  /** A branch, or an edge with its hit count, which is an element only on request. */
  detail(key: string, reached: boolean): void;
  /** A stretch of the source, which another run may cut in other places. */
  span(span: Span, reached: boolean): void;
}
