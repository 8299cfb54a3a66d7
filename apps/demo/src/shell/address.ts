import { signal } from '@preact/signals';
import { readFields, type Fields, type ValuesOf } from './fields.js';

/** The page's query string, which holds the view and its settings so that a link shares them. */
const search = signal(location.search);

export function followHistory(): void {
  addEventListener('popstate', () => (search.value = location.search));
}

/** A component that reads these is drawn again when they change. */
export function fromAddress<Some extends Fields>(fields: Some): ValuesOf<Some> {
  return readFields(fields, new URLSearchParams(search.value));
}

/** The present address with some values changed. Fallbacks are left out. */
export function addressWith<Some extends Fields>(
  fields: Some,
  changes: Partial<ValuesOf<Some>>,
): string {
  const query = new URLSearchParams(search.value);
  for (const [name, value] of Object.entries(changes)) {
    if (value === fields[name].fallback) query.delete(name);
    else query.set(name, String(value));
  }
  return query.size > 0 ? `?${query}` : location.pathname;
}

export function changeAddress<Some extends Fields>(
  fields: Some,
  changes: Partial<ValuesOf<Some>>,
): void {
  history.replaceState(null, '', addressWith(fields, changes));
  search.value = location.search;
}

/** Unlike a change of settings, a visit can be undone with the back button. */
export function visit(address: string): void {
  history.pushState(null, '', address);
  search.value = location.search;
  scrollTo(0, 0);
}
