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

/**
 * An object that only has an instance's `t` can be steered by nothing but the options of the call.
 * If a value may need more care than i18next gives it, we pass our own function for escaping.
 */
function callWithoutTranslator(t: (options: Options) => unknown, call: TranslateCall): unknown {
  const { interpolation, ...values } = call.options;
  const { syntax, print = (_, html) => html } = call;
  const needsCare = (value: unknown): boolean =>
    isObject(value) || !!syntax?.isIn(call.escapeHtml(toText(value)));
  if (!call.print && !(syntax && Object.values(values).some(needsCare))) return t(call.options);

  const safeTexts = Object.values(values).filter(isSafeString).map(toText);
  let isOver = false;
  const escape = (value: string): string => {
    // If the call has thrown, i18next goes on using this function for the application's own calls.
    if (isOver) return call.escapeHtml(value);
    const isEscaped = call.interpolation.escapeValue && !safeTexts.includes(value);
    const text = print(value, isEscaped ? call.escapeHtml(value) : value);
    return syntax?.isIn(text) ? syntax.hide(text) : text;
  };
  try {
    const escaping = { ...(interpolation as object), escapeValue: true, escape };
    return mapTexts(t({ ...values, interpolation: escaping }), syntax?.restore ?? toText);
  } finally {
    isOver = true;
  }
}

/** What the application's `i18next.t` gives, with each value escaped once. */
export function callI18next(i18next: I18next, call: TranslateCall): unknown {
  const t = (options: Options): unknown =>
    i18next.t(keyAsText(call.key) as never, options as never);
  const { translator } = internalsOf(i18next);
  if (!translator) return callWithoutTranslator(t, call);
  return withParts(translator, partsFor(translator, call), () => t(call.options));
}
