import { invalidOption, LocaleError, toText } from '../errors';
import { directionOf } from '../format/language';
import type { LoadedLocale } from '../locale/locale';
import { canonicalName, isWithin } from '../locale/names';
import type { Values } from '../locale/phrasebook';
import {
  type Call,
  dateOrNow,
  type Helper,
  isSafeString,
  localeOf,
  type Runtime,
  takeCall,
} from './helper';

/** The locale that a render asks for, or the text that `onProblem` wants in place of the helper's. */
export type ResolveLocale = (name?: string) => LoadedLocale | string;

type Adapter = (locale: LoadedLocale, args: unknown[], call: Call) => unknown;

/** Named values, and those after the key under their position. */
function valuesOf(args: unknown[], { hash }: Call): Values {
  return args.length > 1 ? { ...args.slice(1), ...hash } : hash;
}

const translate: Adapter = (locale, args, call) => locale.phrase(args[0], valuesOf(args, call));
const date: Adapter = (locale, args, { hash, data }) =>
  locale.date(args[0], dateOrNow(args, 1), hash, data?.timeZone);
const number: Adapter = (locale, args, { hash }) => locale.number(args[0], args[1], hash);
const money: Adapter = (locale, args, { hash }) => locale.money(args[0], args[1], hash);

/** The helpers of 0.4.7, which replace any of the same name. */
const ORIGINAL: Record<string, Adapter> = {
  t: translate,
  _translate: translate,
  T: (locale, args, call) => locale.phrase(args[0], valuesOf(args, call), true),
  D: date,
  _date: date,
  N: number,
  _number: number,
  M: money,
  _money: money,
};

/** The others, which yield to an application's helper of the same name. */
const additions = (runtime: Runtime): Record<string, Adapter> => ({
  _locale: ({ name }) => canonicalName(name),
  _dir: ({ language }) => directionOf(language),
  localeIs: ({ name }, [range]) => isWithin(name, toText(range)),
  keyExists: (locale, [key]) => locale.has(key),
  _list: (locale, [items], { hash }) => locale.list(items, hash),
  _ago: (locale, [value], { hash, data }) =>
    locale.ago(value, 'now' in hash ? hash.now : Date.now(), hash.timeZone || data?.timeZone),
  _html: (locale, args, call) => {
    const escape = (text: unknown): string => runtime.Utils.escapeExpression(text as string);
    const values: Values = Object.create(null) as Values;
    for (const [name, value] of Object.entries(valuesOf(args, call))) {
      if (value != null) values[name] = escape(isSafeString(value) ? value : toText(value));
    }
    return new runtime.SafeString(locale.phrase(args[0], values, false, escape));
  },
});

/** `{{#_withLocale 'nl-NL'}}…{{/_withLocale}}` */
const withLocale: Helper = function (...args) {
  const { fn, data } = takeCall(args);
  if (!fn) throw new LocaleError('invalid-option', 'Use _withLocale as a block: {{#_withLocale}}.');
  return fn(this, { data: { ...data, locale: args[0] || data?.locale } });
};

/** Every manager's helpers: unlike the application's, another manager may replace these. */
const ourHelpers = new WeakSet<object>([withLocale]);

export function registerHelpers(runtime: Runtime, resolve: ResolveLocale): void {
  if (typeof runtime?.registerHelper !== 'function') {
    throw invalidOption('The runtime', 'Handlebars', runtime);
  }
  const register = (name: string, helper: Helper): void => {
    const existing = runtime.helpers?.[name];
    if (existing && !ourHelpers.has(existing) && !ORIGINAL[name]) return;
    ourHelpers.add(helper);
    runtime.registerHelper(name, helper);
  };

  register('_withLocale', withLocale);
  for (const [name, adapter] of Object.entries({ ...ORIGINAL, ...additions(runtime) })) {
    register(name, (...args) => {
      const call = takeCall(args);
      const locale = resolve(localeOf(call));
      return typeof locale === 'string' ? locale : adapter(locale, args, call);
    });
  }
}
