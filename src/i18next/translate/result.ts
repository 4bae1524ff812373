import type { Runtime } from '../../helpers/helper';
import { isObject } from '../../values';

const TAG_OR_ENTITY = /<[a-z/!]|&#?\w+;/i;

/** What `returnDetails` gives. Only `res` is a translation; the rest repeats the call. */
const isDetails = (result: Record<string, unknown>): boolean =>
  'res' in result && 'exactUsedKey' in result && 'usedNS' in result;

/** The result with `convert` applied to each of its texts, and `finish` to each of its arrays. */
export function mapTexts(
  result: unknown,
  convert: (text: string) => unknown,
  finish: (items: unknown[]) => unknown = (items) => items,
): unknown {
  const map = (item: unknown): unknown => mapTexts(item, convert, finish);
  if (typeof result === 'string') return convert(result);
  if (Array.isArray(result)) return finish(result.map(map));
  if (!isObject(result)) return result;
  if (isDetails(result)) return { ...result, res: map(result.res) };
  return Object.fromEntries(Object.entries(result).map(([key, item]) => [key, map(item)]));
}

/** Replaces each value in `text` by its HTML, and escapes everything between the values. */
export function escapeAround(
  text: string,
  htmlOfValues: Map<string, string>,
  escape: (text: string) => string,
): string {
  // Longest first, so that a SafeString's text is not recognised inside another value.
  const values = [...htmlOfValues.keys()].filter(Boolean).sort((a, b) => b.length - a.length);
  const convert = (part: string, index: number): string => {
    const value = values[index];
    if (value === undefined || !part) return part && escape(part);
    const between = part.split(value).map((piece) => convert(piece, index + 1));
    return between.join(htmlOfValues.get(value));
  };
  return convert(text, 0);
}

/**
 * Keeps Handlebars from escaping a result again. An item of an array or object stays a plain string
 * if it can, because other helpers may expect one.
 */
export function asSafeResult(result: unknown, runtime: Runtime, isHtmlTemplate: boolean): unknown {
  if (typeof result === 'string') return result && new runtime.SafeString(result);
  const escape = (item: unknown): string => runtime.Utils.escapeExpression(item as string);
  const canStayPlain = (text: string): boolean =>
    isHtmlTemplate ? !TAG_OR_ENTITY.test(text) : escape(text) === text;
  const convert = (text: string): unknown =>
    canStayPlain(text) ? text : new runtime.SafeString(text);
  // With `toHTML`, an array that is printed as a whole is not escaped as a whole.
  const finish = (items: unknown[]): unknown =>
    Object.defineProperty(items, 'toHTML', { value: () => items.map(escape).join() });
  return mapTexts(result, convert, finish);
}
