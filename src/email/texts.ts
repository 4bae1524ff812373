import { type Doubt, toText } from '../errors';
import type { Options } from '../format/intl';
import { entryOf, isObject } from '../locale/definition';
import { negotiate } from '../locale/negotiate';

/** Each text is a string, or an object of strings by locale. */
export type Texts = Record<string, string | Record<string, string>>;

const valueAt = (source: unknown, path: string): unknown =>
  path
    .split('.')
    .reduce((value, name) => (isObject(value) ? entryOf(value, name) : undefined), source);

/** The text in the first of `locales` that has one, with each `{{name}}` filled from `sources`. */
export function fillText(
  texts: Texts | undefined,
  key: string,
  locales: string[],
  sources: [named: Options, root: unknown],
  doubts: Doubt[],
): string {
  const entry = entryOf(texts, key);
  const text = isObject(entry) ? entry[negotiate(locales, Object.keys(entry)) ?? ''] : entry;
  if (typeof text !== 'string') {
    doubts.push(['missing-phrase', 'unknown text. Add it to opts.texts.']);
    return key;
  }
  return text.replace(/\{\{\s*([^\s{}]+)\s*\}\}/g, (placeholder, name: string) => {
    const value = valueAt(sources[0], name) ?? valueAt(sources[1], name);
    if (value == null)
      doubts.push(['missing-value', `nothing fills ${placeholder}. Pass a value.`]);
    return toText(value ?? placeholder);
  });
}
