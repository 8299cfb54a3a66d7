// Apart from the solver, whose types need the DOM's and so must stay out of our public ones.

export interface SolverOptions {
  /** Where HiGHS's WebAssembly file is served. Needed in a browser bundle, but not in Node. */
  readonly locateFile?: (file: string) => string;
}
