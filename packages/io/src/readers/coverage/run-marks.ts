/** How surely the end of a name gives the number of a run. */
export type Sureness = 'sure' | 'likely' | 'doubtful';

export interface RunMark {
  /** The name without the mark. */
  readonly test: string;
  readonly number: string;
  readonly sureness: Sureness;
}

const WORD = '(?:run|try|attempt|repeat)[._ -]?0*(\\d{1,9})';

/** The first that fits holds. */
const MARKS: readonly [RegExp, Sureness][] = [
  // login.run2 and login/run2
  [/(?<![/._ #@-])[/.]run[._ -]?0*(\d{1,9})$/i, 'sure'],
  // run2/login
  [new RegExp(`^${WORD}/`, 'i'), 'sure'],
  // login/attempt2, which may be a subtest
  [new RegExp(`(?<![/._ #@-])[/.#@]+${WORD}$`, 'i'), 'likely'],
  // login-run2, but also TestRetry_Attempt2
  [new RegExp(`(?<![/._ #@-])[/._ #@-]+${WORD}$`, 'i'), 'doubtful'],
  // login.2
  [/[/.#]0*(\d+)$/, 'likely'],
];

export function runMark(stem: string): RunMark | undefined {
  for (const [pattern, sureness] of MARKS) {
    const number = pattern.exec(stem)?.[1];
    const test = stem.replace(pattern, '');
    if (number !== undefined && test !== '') return { test, number, sureness };
  }
  return undefined;
}
