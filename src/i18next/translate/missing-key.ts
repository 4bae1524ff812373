// i18next uses a key that has no phrase as the phrase. But a key may come from a user, so we cannot
// trust its markup or its `{{- name}}`. It is filled in as plain text, and escaped afterwards.
import { isSafeString } from '../../helpers/helper';
import { toText } from '../../values';
import { callI18next, type TranslateCall } from './call';
import { exists, type I18next, internalsOf } from './instance';
import { escapeAround, mapTexts } from './result';

/** Such as `shop:cart.title`, which needs no escaping. */
const PLAIN_KEY = /^[\w .:-]*$/;

/** Whether i18next would print the key, and the key holds something that needs care. */
export function printsUntrustedKey(i18next: I18next, call: TranslateCall): boolean {
  const { key, options, interpolation } = call;
  const text = toText(key);
  if (PLAIN_KEY.test(text) && !text.includes(interpolation.prefix || '{{')) return false;
  // In the language `cimode`, i18next prints every key.
  if (toText(options.lng || i18next.language).toLowerCase() === 'cimode') return true;
  if (exists(i18next, key, options)) return false;
  const handlerMayPrintMarkup =
    !!internalsOf(i18next).options?.parseMissingKeyHandler && /[<>"']/.test(text);
  return !options.defaultValue || handlerMayPrintMarkup;
}

/** The key as HTML, with its values printed as they would be in a phrase. */
export function translateMissingKey(
  i18next: I18next,
  call: TranslateCall,
  escapeKey: (text: string) => string,
): unknown {
  const { key, options } = call;
  const htmlOfValues = new Map<string, string>();
  for (const value of [key, ...Object.values(options)].filter(isSafeString)) {
    const html = value.toHTML();
    if (isSafeString(key) || !toText(key).includes(html)) htmlOfValues.set(html, html);
  }
  const remember = (text: string, html: string): string => {
    htmlOfValues.set(text, html);
    return text;
  };
  const result = callI18next(i18next, { ...call, print: remember });
  return mapTexts(result, (text) => escapeAround(text, htmlOfValues, escapeKey));
}
