const EXTENSION = /(?:\.(?:info|lcov|json|txt|map|showmap|cov|dat|out))?(?:\.gz)?$/i;
const STOCK_NAME = /(?:\/coverage)?[/.](?:lcov|coverage|coverage-final)$/i;
const RUN_LAST = /[/._ #@-]+(?:run|try|attempt|repeat)[._ -]?\d+$/i;
const RUN_FIRST = /^(?:run|try|attempt|repeat)[._ -]?\d+\//i;
const NUMBER_LAST = /[/.#]\d+$/;

export interface RunName {
  readonly test: string;
  /** The same for two reports of one run of a test, in different formats. */
  readonly stem: string;
  /** The same for all the tests of one run. */
  readonly run: string;
  /** The run was told by a bare number, which might be part of the test's name. */
  readonly isGuess: boolean;
}

/** `login/run2.info`, `login.run2.info`, `run2/login.info` and `login/2/lcov.info` are all `login`. */
export function runName(path: string): RunName {
  const stem = path.replaceAll('\\', '/').replace(EXTENSION, '').replace(STOCK_NAME, '') || path;
  const marker = [RUN_LAST, RUN_FIRST, NUMBER_LAST].find((pattern) => pattern.test(stem));
  const test = (marker && stem.replace(marker, '')) || stem;
  const number = marker && /0*(\d+)\/?$/.exec(marker.exec(stem)?.[0] ?? '')?.[1];
  return {
    test,
    stem,
    run: number ? `run${number}` : 'unnumbered',
    isGuess: marker === NUMBER_LAST,
  };
}
