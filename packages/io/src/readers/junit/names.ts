/** A path deeper than this is matched only whole, or by this many of its last parts. */
const MOST_SEGMENTS = 12;

/** The same for `tests/test_a.py::TestB::test_c` and `tests.test_a.TestB.test_c`. */
export function looseKey(name: string): string {
  return name
    .normalize()
    .replace(/(?:\.(?:test|spec))?\.(?:py|[cm]?[jt]sx?|rb|go|php|java)(?=::|$)/, '')
    .replace(/[\s./\\:>›#$]+/g, '.')
    .replace(/^\.|\.$/g, '');
}

/** The same, but parameters stay as they are: `test[1.5]` is not `test[1/5]`. */
export function keyOf(name: string): string {
  const from = name.endsWith(']') ? name.indexOf('[') : -1;
  return from < 0 ? looseKey(name) : looseKey(name.slice(0, from)) + name.slice(from).normalize();
}

/** `a.b.c`, `b.c` and `c`, since tools differ in where a path begins. */
export function endings(name: string): string[] {
  const key = looseKey(name);
  const last = key.split('.').slice(1).slice(-MOST_SEGMENTS);
  return [key, ...last.map((_, at) => last.slice(at).join('.'))];
}

/** Without a Java method's types, which each tool writes in its own way: `add(int)[1]` is `add[1]`. */
export function withoutTypes(name: string): string {
  return name.replace(/(?<=\w)(?:\([\w$.,[\] ]*\)|\{[\w$.,[\] ]*\})(?=(?:\[\d+\])?$)/, '');
}

/** `a.T.add(int)[1]`, if this is JUnit 5's unique id of that test, as PIT writes it. */
export function fromUniqueId(id: string): string {
  if (!id.includes('[engine:')) return id;
  const steps = id.slice(id.indexOf('[engine:') + 1, -1).split(']/[');
  return steps
    .slice(1)
    .map((step) => step.slice(step.indexOf(':') + 1).replace(/^#(\d+)$/, '[$1]'))
    .join('.')
    .replace(/\.(?=\[\d+\]$)/, '');
}
