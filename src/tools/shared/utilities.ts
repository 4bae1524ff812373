// General functions that the standard library lacks. They know nothing about locales.

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}

/** The items that are there more often than in `allowed`. */
export function surplusOf(items: string[], allowed: string[]): string[] {
  const left = new Map<string, number>();
  for (const item of allowed) left.set(item, (left.get(item) ?? 0) + 1);
  return items.filter((item) => {
    const count = left.get(item) ?? 0;
    left.set(item, count - 1);
    return count <= 0;
  });
}

/** The source of a regular expression that matches any of these. Their flags are left out. */
export const anyOf = (...parts: RegExp[]): string => parts.map(({ source }) => source).join('|');

/** Replaces what is between two offsets. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

export const withUnixLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');
