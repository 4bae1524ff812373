const MAX_KEY_LENGTH = 1000;

/**
 * Caches what `create` gives for each key. `extra` is passed on, but is not part of the key. Keys may
 * come from requests, so the cache is emptied when it is full, and very long keys are not kept.
 */
export function memoize<Result, Key = string, Extra = void>(
  create: (key: Key, extra: Extra) => Result,
  maxEntries = 1000,
): (key: Key, extra: Extra) => Result {
  const cache = new Map<Key, Result>();
  return (key, extra) => {
    let result = cache.get(key);
    if (result === undefined) {
      result = create(key, extra);
      if (cache.size >= maxEntries) cache.clear();
      if (typeof key !== 'string' || key.length <= MAX_KEY_LENGTH) cache.set(key, result);
    }
    return result;
  };
}
