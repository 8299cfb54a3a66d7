import { covarianceOf } from './covariance.js';
import type { LogDetData } from './data.js';
import type { Field } from './tracker.js';

export function fieldOf(data: LogDetData, count: number): Field {
  return {
    count,
    covariance: covarianceOf(data, count),
    noise: data.noise ?? 1,
    steps: data.points ? 10 + data.points.features.length / 2 : 2,
    scratch: new Float64Array(count),
  };
}
