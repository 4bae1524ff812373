// What each of the core's helpers does with its arguments.
import type { Print, Values } from '../locale/interpolate';
import type { LoadedLocale } from '../locale/locale';
import { isWithin } from '../locale/names';
import { toText } from '../values';
import { type HelperCall, dateOrNow, mustEscape } from './helper';
import { type Host, zoneOf } from './reader';

/** What the helpers on one Handlebars share. */
export interface Environment {
  host: Host;
  escape: Print;
  markAsHtml: (html: string) => unknown;
}

export type Definition = (
  locale: LoadedLocale,
  args: unknown[],
  call: HelperCall,
  environment: Environment,
) => unknown;

/** The named values, and the values after the key under their position. */
function valuesOf(args: unknown[], { hash }: HelperCall): Values {
  return args.length > 1 ? { ...args.slice(1), ...hash } : hash;
}

/** A default text takes the place of the phrase, but it is not as trusted. */
const withEscapedDefault = (values: Values, escape: Print): Values =>
  values._ == null ? values : { ...values, _: escape(values._) };

const translating =
  (capital: boolean): Definition =>
  (locale, args, call, { escape }) => {
    const values = valuesOf(args, call);
    if (!mustEscape(call)) return locale.phrase(args[0], values, capital);
    return locale.phrase(args[0], withEscapedDefault(values, escape), capital, escape);
  };

/** A block does not escape a formatted value, but it has to escape the `missingValue`. */
const formatting =
  (format: Definition): Definition =>
  (locale, args, call, environment) => {
    const text = format(locale, args, call, environment);
    const { host, escape } = environment;
    return mustEscape(call) && text === host.missingValue ? escape(text) : text;
  };

const date = formatting((locale, args, call, { host }) =>
  locale.dateFor(args[0], dateOrNow(args, 1), call.hash, zoneOf(call, host)),
);
const number = formatting((locale, args, { hash }) => locale.number(args[0], args[1], hash));
const money = formatting((locale, args, { hash }) => locale.money(args[0], args[1], hash));

/** The helpers of madlib-locale 0.4.7, which replace any helper of the same name. */
export const ORIGINAL_HELPERS: Record<string, Definition> = {
  t: translating(false),
  _translate: translating(false),
  T: translating(true),
  D: date,
  _date: date,
  N: number,
  _number: number,
  M: money,
  _money: money,
};

/** The other helpers. If the application has a helper of the same name, it keeps its own. */
export const ADDED_HELPERS: Record<string, Definition> = {
  _locale: (locale) => locale.tag,
  _dir: (locale) => locale.dir,
  localeIs: (locale, [range]) => isWithin(locale.name, toText(range)),
  keyExists: (locale, [key]) => locale.has(key),
  _ago: formatting((locale, [value], call, { host }) =>
    locale.ago(value, call.hash, zoneOf(call, host)),
  ),
  _list: (locale, [items], call, { escape }) =>
    locale.list(items, call.hash, mustEscape(call) ? escape : toText),
  _html: (locale, args, call, { escape, markAsHtml }) => {
    const values = withEscapedDefault(valuesOf(args, call), escape);
    return markAsHtml(locale.phrase(args[0], values, false, escape));
  },
};
