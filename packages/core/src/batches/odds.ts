/** The chance that a growing batch finishes the job. */
export interface Odds {
  /** The best guess at it. */
  readonly estimate: number;
  /** What it is at least, but for a chance of about 1 in 1,000 where it is sampled. */
  readonly bound: number;
  /** False if these odds can follow the batch no further. */
  add(item: number): boolean;
}

/** A sampled bound lies this many standard errors below its estimate. */
const ERRORS = 3;

/** Samples are taken until the standard error is this, so the bound costs about one point. */
const STANDARD_ERROR = 0.0034;

/** A small risk is measured by about this many failures, from at most so many samples. */
const FAILURES = 60;
const MOST_SAMPLES = 32_768;

export function samplesFor(confidence: number): number {
  const risk = 1 - confidence;
  const wanted = Math.max((confidence * risk) / STANDARD_ERROR ** 2, FAILURES / risk);
  return Math.ceil(Math.min(wanted, MOST_SAMPLES));
}

/** Wilson's lower bound on a chance that came true in this share of the samples. */
export function lowerBound(share: number, samples: number): number {
  const width = ERRORS ** 2 / samples;
  const margin = Math.sqrt(width * share * (1 - share) + width ** 2 / 4);
  return Math.max(0, (share + width / 2 - margin) / (1 + width));
}
