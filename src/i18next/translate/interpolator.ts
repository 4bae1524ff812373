// `i18next.t` keeps a call's interpolation options on an interpolator that all calls share, and it
// turns a SafeString into text before it escapes it. So each of our calls gets its own interpolator.
import { checkTimeZone } from '../../format/dates/time-zone';
import type { Options } from '../../format/intl';
import { isSafeString } from '../../helpers/helper';
import { toText } from '../../values';
import { pluginPrintingWith, type PrintValue } from './format-plugin';
import { type Interpolation, type Interpolator, type Translator, withParts } from './instance';
import { printNestedOption, restoringNest } from './nesting';
import type { Syntax } from './syntax';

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

/**
 * `replaced` holds the application's own settings. It is a field of the interpolator, so that
 * version 27 puts it back with the other fields after a call that had options of its own.
 */
interface OwnInterpolator extends Interpolator {
  replaced: Pick<Interpolator, 'escape' | 'alwaysFormat'>;
}

/**
 * The interpolator and the format plugin for one call, which escape each value once. `lastResort` is
 * the `escape` option that the call may pass for an instance that we cannot reach. These parts ignore it.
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
    const escape = (text: string): string => own.replaced.escape(text);
    own.nest = restoringNest(shared.nest.bind(own), syntax, (option) => {
      const text = printNestedOption(option, syntax, { printed, print, escape });
      if (text !== undefined) nestedOptions.set(option.passed, text);
    });
  }
  if (!plugin?.parse) return { interpolator: own };
  own.reset(); // i18next does not give a format plugin's call its interpolation options.
  return { interpolator: own, i18nFormat: pluginPrintingWith(print, plugin) };
}
