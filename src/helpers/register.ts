import { invalidOption, LocaleError, toText } from '../errors';
import { directionOf } from '../format/language';
import type { LoadedLocale } from '../locale/locale';
import { canonicalName, isWithin } from '../locale/names';
import type { Values } from '../locale/interpolate';
import { type Call, dateOrNow, type Helper, isSafeString, type Runtime, takeCall } from './helper';
import { type Host, localeOf, zoneOf } from './reader';

/** A manager, as its helpers see it. */
export interface LocaleHost extends Host {
  /** The locale that serves a render, or the text that `onProblem` wants in place of the helper's. */
  resolve(asked: string | undefined): LoadedLocale | string;
}

type Adapter = (locale: LoadedLocale, args: unknown[], call: Call, host: Host) => unknown;

/** Named values, and those after the key under their position. */
function valuesOf(args: unknown[], { hash }: Call): Values {
  return args.length > 1 ? { ...args.slice(1), ...hash } : hash;
}

const translate: Adapter = (locale, args, call) => locale.phrase(args[0], valuesOf(args, call));
const date: Adapter = (locale, args, call, host) =>
  locale.dateFor(args[0], dateOrNow(args, 1), call.hash, zoneOf(call, host));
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
  _ago: (locale, [value], call, host) => locale.ago(value, call.hash, zoneOf(call, host)),
  _html: (locale, args, call) => {
    const escape = (value: unknown): string =>
      runtime.Utils.escapeExpression((isSafeString(value) ? value : toText(value)) as string);
    const values = { ...valuesOf(args, call) };
    // A default text takes the place of the phrase, but is not as trusted.
    if (values._ != null) values._ = escape(values._);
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

const hosts = new WeakMap<Runtime, Host>();

/** The manager whose helpers are on a runtime, for further helpers to follow. */
export const hostOf = (runtime: Runtime): Host | undefined => hosts.get(runtime);

export function registerHelpers(runtime: Runtime, host: LocaleHost): void {
  if (typeof runtime?.registerHelper !== 'function') {
    throw invalidOption('The runtime', 'Handlebars', runtime);
  }
  const register = (name: string, helper: Helper): void => {
    const existing = runtime.helpers?.[name];
    if (existing && !ourHelpers.has(existing) && !ORIGINAL[name]) return;
    ourHelpers.add(helper);
    runtime.registerHelper(name, helper);
  };

  hosts.set(runtime, host);
  register('_withLocale', withLocale);
  for (const [name, adapter] of Object.entries({ ...ORIGINAL, ...additions(runtime) })) {
    register(name, (...args) => {
      const call = takeCall(args);
      const locale = host.resolve(localeOf(call, host));
      return typeof locale === 'string' ? locale : adapter(locale, args, call, host);
    });
  }
}
