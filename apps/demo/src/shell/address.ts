import { signal } from '@preact/signals';
import { readFields, type Fields, type ValuesOf } from './fields.js';
import { Throttle } from './throttle.js';

/** The view and its settings, as a query string. The address follows, so that a link shares them. */
const search = signal(location.search);

/** Browsers ignore or refuse a flood of calls to the history: the strictest, past 100 in 30 s. */
const writes = new Throttle({ burst: 20, interval: 500 });

export function followHistory(): void {
  addEventListener('popstate', () => {
    writes.cancel();
    search.value = location.search;
  });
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
  const address = addressWith(fields, changes);
  search.value = searchOf(address);
  writes.request(() => history.replaceState(null, '', address));
}

/** Unlike a change of settings, a visit can be undone with the back button. */
export function visit(address: string): void {
  writes.flush();
  search.value = searchOf(address);
  history.pushState(null, '', address);
  scrollTo(0, 0);
}

function searchOf(address: string): string {
  return new URL(address, location.href).search;
}
