export interface Range {
  readonly start: number;
  readonly end: number;
  readonly reached: boolean;
}

/**
 * V8's ranges nest, and at each offset the innermost holds. This gives the same as ranges that
 * follow each other, each as long as it can be.
 */
export function flatten(nested: readonly Range[]): Range[] {
  const flat: Range[] = [];
  const open: Range[] = [];
  let at = 0;
  const advance = (to: number): void => {
    for (let inner = open.at(-1); inner && at < to; inner = open.at(-1)) {
      const end = Math.min(inner.end, to);
      if (end > at) {
        const last = flat.at(-1);
        const isJoined = last?.end === at && last.reached === inner.reached;
        flat[flat.length - Number(isJoined)] = { ...inner, start: isJoined ? last.start : at, end };
        at = end;
      }
      if (inner.end <= to) open.pop();
    }
    at = to;
  };
  // The sort is stable, and of two equal ranges V8 lists the outer first.
  for (const range of nested.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    advance(range.start);
    open.push(range);
  }
  advance(Infinity);
  return flat;
}
