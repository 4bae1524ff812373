import type { Options } from '../../format/intl';
import { isSafeString } from '../../helpers/helper';
import { isObject, toText } from '../../values';
import { type I18next, internalsOf, keyAsText, withParts } from './instance';
import { type Filling, partsFor } from './interpolator';
import { mapTexts } from './result';

export interface TranslateCall extends Filling {
  key: unknown;
  /** The values and i18next's options. */
  options: Options;
  /** Handlebars' own way to escape. */
  escapeHtml: (text: string) => string;
}

/** Whether i18next's own escaping may not be enough. A getter or a `toString` could give any text. */
function needsCare(value: unknown, call: TranslateCall, depth = 0): boolean {
  if (typeof value === 'string') return !!call.syntax?.isIn(call.escapeHtml(value));
  if (!isObject(value) || value instanceof Date) return false;
  const isData = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  if (!isData || depth > 2) return true;
  return Object.values(Object.getOwnPropertyDescriptors(value)).some(
    (member) =>
      !!member.get ||
      typeof member.value === 'function' ||
      needsCare(member.value, call, depth + 1),
  );
}

/** What the application's `i18next.t` gives, with each value escaped once. */
export function callI18next(i18next: I18next, call: TranslateCall): unknown {
  const { key, options, interpolation, syntax, print = (_, html) => html } = call;
  const values = Object.values(options);
  let isOver = false;

  // If `t` belongs to an instance whose translator we cannot reach, such as a clone that a wrapper
  // calls, then i18next's `escape` option is our only way to protect the values.
  const escape = (read: string): string => {
    // A value in a nested call's options is escaped twice, and was hidden the first time.
    const value = syntax && typeof read === 'string' ? syntax.restore(read) : read;
    const html = (interpolation.escape ?? call.escapeHtml)(value);
    // If the call has thrown, i18next goes on using this function for the application's own calls.
    if (isOver) return html;
    const isHtml = values.some((given) => isSafeString(given) && given.toHTML() === value);
    const text = print(value, interpolation.escapeValue && !isHtml ? html : value);
    return syntax?.isIn(toText(text)) ? syntax.hide(text) : text;
  };
  const isCareful = !!call.print || (!!syntax && values.some((value) => needsCare(value, call)));
  const given = isCareful
    ? {
        ...options,
        interpolation: { ...(options.interpolation as object), escapeValue: true, escape },
      }
    : options;

  const t = (): unknown => i18next.t(keyAsText(key) as never, given as never);
  const { translator } = internalsOf(i18next);
  try {
    const result = translator ? withParts(translator, partsFor(translator, call, escape), t) : t();
    return syntax ? mapTexts(result, syntax.restore) : result;
  } finally {
    isOver = true;
  }
}
