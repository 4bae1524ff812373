// `i18next.t` keeps a call's interpolation options on an interpolator that all calls share, and it
// turns a SafeString into text before it escapes it. So each of our calls gets its own interpolator.
import { checkTimeZone } from '../../format/dates/time-zone';
import type { Options } from '../../format/intl';
import { isSafeString } from '../../helpers/helper';
import { toText } from '../../values';
import { pluginPrintingWith, type PrintValue } from './format-plugin';
import { type Interpolation, type Interpolator, type Translator, withParts } from './instance';
import { restoringNest } from './nesting';
import { escapeAround } from './result';
import { REPLACEMENT_PATTERNS, type Syntax } from './syntax';

/** How one call fills in its values. */
export interface Filling {
  /** The application's interpolation options, with those of the call laid over them. */
  interpolation: Interpolation;
  /** What to hide in the values while i18next reads the phrase, if anything. */
  syntax?: Syntax;
  zone?: string;
  /** Gives what to print for a value, in place of its HTML. */
  print?: (text: string, html: string) => string;
}

/** A `datetime` format that does not name a zone itself gets that of the render. */
function withZone(options: Options, format = '', zone?: string): Options {
  if (!zone || !/datetime/i.test(format) || format.includes('timeZone')) return options;
  checkTimeZone(zone);
  return { timeZone: zone, ...options };
}

/** The settings that we replace are kept on the interpolator, because version 27 restores its fields. */
interface OwnInterpolator extends Interpolator {
  replaced: Pick<Interpolator, 'escape' | 'alwaysFormat'>;
}

/**
 * The parts with which a translator escapes each value once. They inherit from its shared ones, and do
 * not need the `lastResort` function that the call may pass as its `escape` option.
 */
export function partsFor(
  translator: Translator,
  filling: Filling,
  lastResort: unknown,
): Translator {
  const { interpolator: shared, i18nFormat: plugin } = translator;
  const { interpolation, syntax, zone } = filling;
  const own = Object.create(shared) as OwnInterpolator;
  /** The text that each value has become, and whether it was a SafeString. */
  const printed = new Map<string, boolean>();
  /** What to print for those options of a nested call that may not be escaped as a whole. */
  const nestedOptions = new Map<string, string>();
  let formatted: unknown;

  const print: PrintValue = (value, isHtml) => {
    const html = toText(isHtml ? value : own.replaced.escape(value));
    const shown = filling.print && !isHtml ? filling.print(toText(value), html) : html;
    const text = syntax ? syntax.hide(shown) : shown;
    printed.set(text, isHtml);
    return text;
  };
  const takeOver = (escapesValues?: boolean): void => {
    own.replaced = { escape: escapesValues ? own.escape : toText, alwaysFormat: own.alwaysFormat };
    // Every value then passes through `format` and `escape`, in that order.
    own.alwaysFormat = own.escapeValue = true;
    own.escape = (text) => nestedOptions.get(text) ?? print(text, isSafeString(formatted));
  };
  takeOver(interpolation.escapeValue);
  own.init = (options) => {
    shared.init.call(
      own,
      options.interpolation.escape === lastResort ? { interpolation } : options,
    );
    takeOver(own.escapeValue);
  };
  own.reset = () => own.init({ interpolation });
  own.format = (value, format, language, options) => {
    // A formatter may call `i18next.t` itself, and must then get what it always gets.
    const apply = (): unknown =>
      shared.format(value, format, language, withZone(options, format, zone));
    const isFormatted = format !== undefined || own.replaced.alwaysFormat;
    formatted = isFormatted ? withParts(translator, { interpolator: shared }, apply) : value;
    // Version 27 puts a value into a nested call's options without calling `escape`.
    if (isSafeString(formatted)) printed.set(formatted.toHTML(), true);
    return formatted;
  };

  if (syntax) {
    // i18next escapes an option again. A SafeString in it must stay, and so must the phrase's `$t(…)`.
    own.nest = restoringNest(shared.nest.bind(own), syntax, ({ passed, read, isInPhrase }) => {
      const values = [...printed].filter(([text]) => text && read.includes(text));
      const holdsSyntax = isInPhrase && syntax.isIn(syntax.restore(read));
      if (!holdsSyntax && !values.some(([, isHtml]) => isHtml)) return;
      const again = values.map(
        ([text, isHtml]) => [text, print(syntax.restore(text), isHtml)] as const,
      );
      const printRest = (text: string): string =>
        isInPhrase
          ? own.replaced.escape(text).replace(REPLACEMENT_PATTERNS, syntax.hide)
          : print(text, false);
      nestedOptions.set(passed, escapeAround(read, new Map(again), printRest));
    });
  }
  if (!plugin?.parse) return { interpolator: own };
  own.reset(); // i18next does not give a format plugin's call its interpolation options.
  return { interpolator: own, i18nFormat: pluginPrintingWith(print, plugin) };
}
