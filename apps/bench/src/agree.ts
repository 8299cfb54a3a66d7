import type { ComparedPolicy } from '@subcover/engine';

type Cost = ComparedPolicy['cost'];

export function margin({ low, high }: Cost): number {
  return (high - low) / 2;
}

/** Whether two means lie within their joint 95% error of each other. */
export function agree(first: Cost, second: Cost): boolean {
  return Math.abs(first.mean - second.mean) <= Math.hypot(margin(first), margin(second));
}
