import { LocaleError, mustBe } from '../errors';
import { parseLanguage } from '../format/language';

export const isName = (name: unknown): name is string =>
  typeof name === 'string' && /^[\w-]{1,64}$/.test(name);

/** A name becomes part of a path or URL, and may come from a request. */
export function checkName(name: unknown): asserts name is string {
  if (isName(name)) return;
  const message = mustBe('A locale name', '1 to 64 letters, digits, - or _', name);
  throw new LocaleError('invalid-name', message);
}

/**
 * Gives `en-GB` for `en_GB`, `en-gb` and `en-GB`. A name that is no language tag stays as it is.
 */
export const canonicalName = (name: string): string => parseLanguage(name)?.tag ?? name;

export const meansSame = (a: string, b: string): boolean => canonicalName(a) === canonicalName(b);

/** Whether a name lies in a range: `nl-NL` in `nl`, and `zh-Hant-TW` in `zh-TW`. */
export function isWithin(name: string, range: string): boolean {
  const own = parseLanguage(name);
  const wanted = parseLanguage(range);
  if (!own || !wanted) return name === range;
  const subtags = [...own.tag.split('-'), own.script];
  return wanted.tag.split('-').every((subtag) => subtags.includes(subtag));
}
