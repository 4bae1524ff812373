// Ways to look at a value of any type, such as one from a template or a file.

export const isMissing = (value: unknown): boolean => value == null || value === '';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Inside a block helper that is not in strict mode, a string as `this` has become an object. */
export const unboxed = (value: unknown): unknown =>
  value instanceof String ? String(value) : value;

/** An entry of a table from a file. Inherited members such as `constructor` are not entries. */
export const entryOf = <Entry>(
  table: Record<string, Entry> | null | undefined,
  key: string,
): Entry | undefined => (table && Object.hasOwn(table, key) ? table[key] : undefined);

/** `String(value)`, also for an object that has no `toString`. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  try {
    return String(value);
  } catch {
    return '[object Object]';
  }
}

/** An object that has no text of its own, unlike a URL or an `Error`. */
export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && toText(value).startsWith('[object ');

/**
 * A value as a message shows it. It is cut short and kept on one line, since a request may send it.
 */
export function quote(value: unknown): string {
  const text = JSON.stringify(toText(value).slice(0, 120));
  return typeof value === 'string' ? text : text.slice(1, -1);
}
