/** Works a thing out once for each key, and keeps it for as long as the key lives. */
export function memoized<Make extends (key: never) => unknown>(make: Make): Make {
  const known = new WeakMap<object, unknown>();
  const remembering = (key: never): unknown => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key);
  };
  return remembering as Make;
}
