/** The value under `key`, which is made and stored the first time that it is asked for. */
export function remember<Key, Value>(store: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!store.has(key)) store.set(key, make());
  return store.get(key)!;
}

/** A value that is made when it is first needed. */
export function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

/** Does the work once for each object, and keeps no object alive. */
export function onceForEach<Key extends object, Value>(
  work: (key: Key) => Value,
): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => {
    if (!results.has(key)) results.set(key, work(key));
    return results.get(key)!;
  };
}
