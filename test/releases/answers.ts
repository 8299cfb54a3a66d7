/** What follows from the input and the options alone. Plans and estimates may get better. */
const SETTLED = [
  ...['version', 'status', 'round', 'rounds', 'target', 'maximum', 'value', 'spent', 'required'],
  ...['policy', 'mode', 'confidence', 'seed', 'format', 'columns', 'elements', 'pairs', 'kinds'],
  ...['costs', 'weights', 'largestDemand', 'uncoverable', 'undersupplied', 'fragile'],
];

/** The part of a command's JSON that later releases must keep: settled values, and every field. */
export function lastingPart(document: Record<string, unknown>): object {
  const isSettled = (key: string) =>
    SETTLED.includes(key) || (key === 'items' && !('stopAt' in document));
  return Object.fromEntries(
    Object.entries(document).map(([key, value]) => [key, isSettled(key) ? value : shapeOf(value)]),
  );
}

function shapeOf(value: unknown): unknown {
  if (Array.isArray(value)) return typeof value[0] === 'object' ? value.map(shapeOf) : 'list';
  if (value === null || typeof value !== 'object') return value === null ? null : typeof value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, shapeOf(each)]));
}
