/** Works a thing out once for each key, and keeps it for as long as the key lives. */
export function memoized<Make extends (key: never) => unknown>(make: Make): Make {
  const known = new WeakMap<object, unknown>();
  const remembering = (key: never): unknown => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = make(key)));
    return value;
  };
  return remembering as Make;
}
