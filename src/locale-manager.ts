import type Polyglot from 'node-polyglot';
import { createReport, invalidOption, LocaleError, quote } from './errors';
import type { Runtime } from './helpers/helper';
import { type LocaleHost, registerHelpers } from './helpers/register';
import { checkOptions, type LocaleOptions, namesIn, readArguments } from './locale-options';
import { attempt, type LocalePromise } from './locale-promise';
import type { LocaleDefinition } from './locale/definition';
import { loadDefinition } from './locale/load';
import type { LoadedLocale, Locale } from './locale/locale';
import { checkName } from './locale/names';
import { negotiate } from './locale/negotiate';
import { LocaleStore, notInitialized } from './locale/store';
import { validate } from './locale/validate';

type Loading = LocalePromise<LocaleDefinition>;
type Listener = (name: string) => void;

export interface LocaleManager {
  /** The current locale's definition. */
  readonly locale: LocaleDefinition | undefined;
  /** The current locale's Polyglot. */
  readonly polyglot: Polyglot | undefined;
  /** Registers the helpers at once, and loads `./i18n/<name>.json`. */
  initialize(runtime: Runtime, name: string, options?: LocaleOptions): Loading;
  /** Registers the helpers at once, and loads `<location>/<name>.json`. */
  initialize(
    runtime: Runtime,
    name: string,
    location?: string | URL | null,
    options?: LocaleOptions | null,
  ): Loading;
  /** Loads a locale and makes it the current one, unless a later call has overtaken this one. */
  setLocale(name: string): Loading;
  /** Loads a locale without switching to it. */
  loadLocale(name: string): Loading;
  /** Registers a bundled definition under its `name`, replacing any that has it. */
  addLocale(definition: LocaleDefinition): void;
  /** The `name` in the current locale's file. */
  getLocaleName(): string | undefined;
  /** A loaded locale; the current one by default. */
  getLocale(name?: string): Locale;
  /** The best of `available` for an Accept-Language header or a list of tags. */
  readonly negotiate: typeof negotiate;
  /** Puts the helpers on another runtime, such as a mailer's or a view engine's. */
  registerHelpers(runtime: Runtime): void;
  /** Calls `listener` after each switch, until the returned function is called. */
  onChange(listener: Listener): () => void;
}

const notLoaded = (name: unknown): string =>
  `locale ${quote(name)} is not loaded. Wait for loadLocale() first.`;

/**
 * A manager that shares nothing with any other. Its members are its own and need no `this`, since
 * compilers turn `import * as` into a copy of an export's own properties.
 */
export function createLocaleManager(): LocaleManager {
  const host: LocaleHost = { report: createReport(), resolve, localeNameFor };
  const store = new LocaleStore(host);
  const listeners = new Set<Listener>();
  let current: LoadedLocale | undefined;
  let isStarting = false;
  let switches = 0;

  function currentLocale(): LoadedLocale {
    if (!current) throw notInitialized();
    return current;
  }

  function resolve(asked: string | undefined): LoadedLocale | string {
    const match = asked ? store.match(asked) : null;
    const locale = match?.locale ?? currentLocale();
    const isServed = !asked || (match && !match.isStandIn);
    const missing = isServed ? locale.missingParent : asked;
    if (!missing) return locale;
    return (
      host.report(
        [{ code: 'locale-not-loaded', message: notLoaded(missing) }],
        missing.slice(0, 64),
      ) ?? locale
    );
  }

  function localeNameFor(asked: string | undefined): string | undefined {
    if (!asked) return current?.name;
    const match = store.match(asked);
    return match?.isExact ? match.locale.name : asked;
  }

  function makeCurrent(locale: LoadedLocale): void {
    if (locale === current) return;
    current = locale;
    for (const listener of [...listeners]) {
      // A listener has switched again, and all have heard of that.
      if (locale !== current) return;
      try {
        listener(locale.name);
      } catch (error) {
        console.error(error);
      }
    }
  }

  function switchTo(name: string, others: string[] = []): Loading {
    return attempt(() => {
      if (!store.isOpen) {
        const message = '[LocaleManager] Tried to set locale before initialization.';
        throw new LocaleError('not-initialized', message);
      }
      checkName(name);
      const turn = ++switches;
      const finish = (): LocaleDefinition => {
        const locale = store.cached(name)!;
        // An overtaken first load still counts: whoever waited for it is about to render.
        if (turn === switches || !current) makeCurrent(locale);
        return locale.definition;
      };
      const needed = [name, ...others];
      return store.isReady(needed) ? finish() : store.load(needed).then(finish);
    });
  }

  function initialize(runtime: Runtime, name: string, ...rest: unknown[]): Loading {
    return attempt(() => {
      if (isStarting || current) {
        throw new LocaleError('already-initialized', '[LocaleManager] Already initialized.');
      }
      const [location, options] = readArguments(rest);
      checkOptions(options);
      registerHelpers(runtime, host);
      host.report = createReport(options);
      host.timeZone = options.timeZone;
      host.fromContext = options.fromContext;
      store.open(
        (wanted) => loadDefinition(wanted, location, options),
        namesIn(options.fallbackLocale),
      );
      isStarting = true;
      return switchTo(name, namesIn(options.locales)).finally(() => (isStarting = false));
    });
  }

  return {
    get locale() {
      return current?.definition;
    },
    get polyglot() {
      return current?.phrasebook.polyglot;
    },
    initialize,
    setLocale: (name) => switchTo(name),
    loadLocale: (name) =>
      attempt(async () => {
        checkName(name);
        await store.load([name]);
        return store.cached(name)!.definition;
      }),
    addLocale(definition) {
      const { name } = validate(definition, 'addLocale');
      checkName(name);
      const replaced = store.exactly(name);
      const locale = store.add(definition, name);
      if (replaced && replaced === current) makeCurrent(locale);
    },
    getLocaleName: () => current?.name,
    getLocale(name) {
      const locale = name == null ? currentLocale() : store.find(String(name));
      if (!locale) throw new LocaleError('locale-not-loaded', notLoaded(name));
      return locale;
    },
    negotiate,
    registerHelpers: (runtime) => registerHelpers(runtime, host),
    onChange(listener) {
      if (typeof listener !== 'function') throw invalidOption('listener', 'a function', listener);
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
