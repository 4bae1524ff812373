import { invalidOption, LocaleError } from '../errors';
import type { LoadedLocale } from '../locale/locale';
import { ADDED_HELPERS, type Environment, ORIGINAL_HELPERS } from './definitions';
import { type Helper, htmlEscaper, mustEscape, type Runtime, takeCall } from './helper';
import { type Host, askedLocaleOf } from './reader';

/** A manager, as its helpers see it. */
export interface LocaleHost extends Host {
  /** The locale to use for a render, or the text that `onProblem` wants to be printed instead. */
  resolve(asked: string | undefined): LoadedLocale | string;
}

/** `{{#_withLocale 'nl-NL'}}…{{/_withLocale}}` */
const withLocale: Helper = function (...args) {
  const { fn, data } = takeCall(args);
  if (!fn) throw new LocaleError('invalid-option', 'Use _withLocale as a block: {{#_withLocale}}.');
  return fn(this, { data: { ...data, locale: args[0] || data?.locale } });
};

/** The helpers of all managers. Another manager may replace these, but not the application's. */
const ourHelpers = new WeakSet<object>([withLocale]);

const hosts = new WeakMap<Runtime, Host>();

/** The manager whose helpers are on a runtime. The mail helpers use its options. */
export const hostOf = (runtime: Runtime): Host | undefined => hosts.get(runtime);

export function registerHelpers(runtime: Runtime, host: LocaleHost): void {
  if (typeof runtime?.registerHelper !== 'function') {
    throw invalidOption('The runtime', 'Handlebars', runtime);
  }
  const register = (name: string, helper: Helper): void => {
    const existing = runtime.helpers?.[name];
    if (existing && !ourHelpers.has(existing) && !ORIGINAL_HELPERS[name]) return;
    ourHelpers.add(helper);
    runtime.registerHelper(name, helper);
  };

  const environment: Environment = {
    host,
    escape: htmlEscaper(runtime),
    markAsHtml: (html) => new runtime.SafeString(html),
  };
  hosts.set(runtime, host);
  register('_withLocale', withLocale);
  for (const [name, definition] of Object.entries({ ...ORIGINAL_HELPERS, ...ADDED_HELPERS })) {
    register(name, (...args) => {
      const call = takeCall(args);
      const locale = host.resolve(askedLocaleOf(call, host));
      if (typeof locale !== 'string') return definition(locale, args, call, environment);
      return mustEscape(call) ? environment.escape(locale) : locale;
    });
  }
}
