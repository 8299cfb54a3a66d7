/** A value as text, alike for equal contents. Typed arrays, sets and maps read as arrays. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  return showObject(value, []);
}

function showObject(object: object, parents: readonly object[]): string {
  if (parents.includes(object)) return '(itself)';
  if (object instanceof Date) return String(object.toJSON());
  const inner = (value: unknown): string =>
    typeof value === 'object' && value !== null
      ? showObject(value, [...parents, object])
      : show(value);
  if (Symbol.iterator in object) {
    return `[${Array.from(object as Iterable<unknown>, inner).join(', ')}]`;
  }
  const fields = Object.entries(object).map(([name, value]) => `${name}: ${inner(value)}`);
  return `{ ${fields.sort().join(', ')} }`;
}
