// A key pattern, such as `status.*`, stands for many keys. Its `*` matches any text.

/** False for `*`, which says nothing about a key. */
export const hasFixedPart = (pattern: string): boolean => /[^*]/.test(pattern);

function toRegExp(pattern: string): RegExp {
  const escaped = pattern.replace(/[$()+.?[\\\]^{|}]/g, '\\$&');
  return new RegExp(`^${escaped.replace(/\*+/g, '.*')}$`, 's');
}

/** Returns a function that tells whether a key fits any of these patterns. */
export function keyMatcher(patterns: Iterable<string>): (key: string) => boolean {
  const exact = new Set(patterns);
  const wildcards = [...exact].filter((pattern) => pattern.includes('*')).map(toRegExp);
  return (key) => exact.has(key) || wildcards.some((wildcard) => wildcard.test(key));
}
