import type { ReportKind } from '../report-kind.js';
import { afl } from './afl/kind.js';
import { cobertura } from './cobertura/kind.js';
import { coveragePy } from './coverage-py/kind.js';
import { go } from './go/kind.js';
import { istanbul } from './istanbul/kind.js';
import { jacoco } from './jacoco/kind.js';
import { lcov } from './lcov/kind.js';
import { pit } from './pit/kind.js';
import { simplecov } from './simplecov/kind.js';
import { stryker } from './stryker/kind.js';
import { v8 } from './v8/kind.js';

export const REPORT_KINDS: readonly ReportKind[] = [
  lcov,
  istanbul,
  v8,
  coveragePy,
  cobertura,
  jacoco,
  simplecov,
  go,
  afl,
  stryker,
  pit,
];
