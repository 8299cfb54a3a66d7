const EXTENSION =
  /(?:\.(?:info|lcov|json|xml|txt|map|showmap|cov|coverprofile|dat|out))?(?:\.gz)?$/i;
const STOCK_NAME = /(?:\/coverage)?[/.](?:lcov|coverage|coverage-final|cobertura(?:-coverage)?)$/i;
const GO_STOCK_NAME = /\/cover\.out(?:\.gz)?$/i;
const RUN_LAST = /(?<![/._ #@-])[/._ #@-]+(?:run|try|attempt|repeat)[._ -]?0*(\d{1,9})$/i;
const RUN_FIRST = /^(?:run|try|attempt|repeat)[._ -]?0*(\d{1,9})\//i;
const NUMBER_LAST = /[/.#]0*(\d+)$/;

/** The run of a report whose name gives none. */
export const UNNUMBERED = 'unnumbered';

export interface RunName {
  readonly test: string;
  /** The same for two reports of one run of a test, in different formats. */
  readonly stem: string;
  /** The same for all the tests of one run. */
  readonly run: string;
  /** The name ends in a bare number, which may be a run's or part of the test's name. */
  readonly isGuess: boolean;
}

/**
 * `login/run2.info`, `login.run2.info`, `run2/login.info` and `login/2/lcov.info` are all `login`.
 * A fuzzer's inputs are often only numbered, so with `isInput` a bare number is part of the name.
 */
export function runName(path: string, { isInput = false, keepsEnding = false } = {}): RunName {
  const whole = path.replaceAll('\\', '/');
  const bare = whole.replace(EXTENSION, '');
  const stem =
    (GO_STOCK_NAME.test(whole) ? whole.replace(GO_STOCK_NAME, '') : bare.replace(STOCK_NAME, '')) ||
    path;
  const marker = [RUN_LAST, RUN_FIRST, NUMBER_LAST].find((pattern) => pattern.test(stem));
  const isGuess = marker === NUMBER_LAST;
  const number = isGuess && isInput ? undefined : marker?.exec(stem)?.[1];
  const test = (marker && number && stem.replace(marker, '')) || stem;
  const ending = keepsEnding ? whole.slice(bare.length).replace(/\.gz$/i, '') : '';
  return {
    test: test + ending,
    stem: stem + ending,
    run: number ? `run${number}` : UNNUMBERED,
    isGuess,
  };
}
