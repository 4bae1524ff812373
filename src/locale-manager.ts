import { createReport, type UnplacedProblem, invalidOption, LocaleError, warn } from './errors';
import { readZone } from './format/dates/time-zone';
import type { DateLibrary } from './format/dates/types';
import type { Runtime } from './helpers/helper';
import { type LocaleHost, registerHelpers } from './helpers/register';
import type { LocaleManager } from './locale-manager-type';
import { checkOptions, namesIn, readArguments } from './locale-options';
import { attempt, type LocalePromise } from './locale-promise';
import type { LocaleDefinition } from './locale/definition';
import { loadDefinition } from './locale/load';
import type { LoadedLocale } from './locale/locale';
import { checkName, isName } from './locale/names';
import { negotiate } from './locale/negotiate';
import { LocaleStore, notInitialized } from './locale/store';
import { validate, warnAboutIgnoredFields } from './locale/validate';
import { quote } from './values';

type Loading = LocalePromise<LocaleDefinition>;
/** Gets the locale if it has loaded, and the reason for each file that has not. */
type UseLoaded = (locale: LoadedLocale | undefined, failures: Error[]) => LocaleDefinition;

const notLoaded = (name: unknown): string =>
  `locale ${quote(name)} is not loaded. Wait for loadLocale() first.`;

/** A locale can be used although a fallback has failed. */
const definitionOf: UseLoaded = (locale, failures) => {
  if (!locale) throw failures[0]!;
  for (const { message } of failures) warn(message);
  return locale.definition;
};

/**
 * Makes a manager that shares nothing with any other. It is a plain object whose methods need no
 * `this`, because compilers turn `import * as` into a copy of an export's own properties.
 */
export function createManager(dateLibrary?: DateLibrary): LocaleManager {
  const host: LocaleHost = { report: createReport(), dateLibrary, resolve, localeNameFor };
  const store = new LocaleStore(host);
  const listeners = new Set<(name: string) => void>();
  let current: LoadedLocale | undefined;
  let isInitialized = false;
  /** How many fallbacks were missing when the current locale was chosen. */
  let lostFallbacks = 0;
  let switches = 0;

  function currentLocale(): LoadedLocale {
    if (!current) throw notInitialized();
    return current;
  }

  function resolve(asked: string | undefined): LoadedLocale | string {
    const match = asked ? store.nearestTo(asked) : null;
    const locale = match?.locale ?? currentLocale();
    const hasWhatWasAsked = !asked || (match && !match.isForOtherRegion);
    const missing = hasWhatWasAsked ? locale.missingParent : asked;
    if (!missing) return locale;
    const problem: UnplacedProblem = { code: 'locale-not-loaded', message: notLoaded(missing) };
    // The name may come from a request, so it is cut to the length of a valid one.
    return host.report([problem], missing.slice(0, 64)) ?? locale;
  }

  function localeNameFor(asked: string | undefined): string | undefined {
    if (!asked) return current?.name;
    const match = store.nearestTo(asked);
    return match?.isExact ? match.locale.name : asked;
  }

  function makeCurrent(locale: LoadedLocale): void {
    const lost = store.countMissing();
    // If a lost fallback has arrived after all, the same locale has new texts.
    const hasChanged = locale !== current || lost < lostFallbacks;
    current = locale;
    lostFallbacks = lost;
    if (!hasChanged) return;
    for (const listener of [...listeners]) {
      // A listener has switched again, and every listener has been told about that switch.
      if (locale !== current) return;
      try {
        listener(locale.name);
      } catch (error) {
        console.error(error);
      }
    }
  }

  /** The `name` inside a loaded file may be any text, such as "Nederlands (NL)". */
  function checkKnownOrValid(name: unknown): asserts name is string {
    if (!store.fileNameOf(name as string)) checkName(name);
  }

  /**
   * Loads what is not there yet, and then calls `use`. If nothing has to be loaded, it does so at
   * once. `getLocaleName()` gives the name inside a file, so that name works too if no file has it.
   */
  function withLoaded(
    name: string,
    others: string[],
    use: UseLoaded,
  ): LocaleDefinition | Promise<LocaleDefinition> {
    const fileName = store.fileNameOf(name);
    if (fileName && !isName(name)) return withLoaded(fileName, others, use);
    const needed = [name, ...others];
    if (!store.countMissing(needed)) return use(store.underName(name), []);
    return store.load(needed).then((outcomes) => {
      const failures = outcomes.filter((failure) => failure !== undefined);
      if (!outcomes[0]) return use(store.underName(name), failures);
      const hasOtherFile = fileName && fileName !== name && !store.underName(name);
      return hasOtherFile ? withLoaded(fileName, others, use) : use(undefined, failures);
    });
  }

  /** Loads a locale and switches to it. Only `initialize` passes `others`. */
  function switchTo(name: string, others?: string[]): Loading {
    return attempt(() => {
      if (!store.fetchDefinition) {
        const message = '[LocaleManager] Tried to set locale before initialization.';
        throw new LocaleError('not-initialized', message);
      }
      checkKnownOrValid(name);
      const turn = ++switches;
      // A locale that is there does not wait while a lost fallback is tried again.
      const stored = store.underName(name);
      if (current && stored && !stored.missingParent) makeCurrent(stored);
      return withLoaded(name, others ?? [], (locale, failures) => {
        const next = locale ?? (others && !current ? store.fallbacks[0] : undefined);
        // The first load counts even if it was overtaken: whoever waited for it is about to render.
        if (next && (turn === switches || !current)) makeCurrent(next);
        if (others && failures[0]) throw failures[0];
        return definitionOf(locale, failures);
      });
    });
  }

  function initialize(runtime: Runtime, name: string, third?: unknown, fourth?: unknown): Loading {
    return attempt(() => {
      if (isInitialized) {
        throw new LocaleError('already-initialized', '[LocaleManager] Already initialized.');
      }
      const { location, options } = readArguments(third, fourth);
      checkOptions(options);
      registerHelpers(runtime, host);
      host.report = createReport(options);
      host.timeZone = readZone(options.timeZone);
      host.fromContext = options.fromContext;
      host.missingValue = options.missingValue;
      store.open(
        (wanted) => loadDefinition(wanted, location, options),
        namesIn(options.fallbackLocale),
      );
      isInitialized = true;
      return switchTo(name, namesIn(options.locales)).catch((error) => {
        isInitialized = false;
        throw error;
      });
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
      attempt(() => {
        checkKnownOrValid(name);
        return withLoaded(name, [], definitionOf);
      }),
    addLocale(definition) {
      const { name } = validate(definition, 'addLocale');
      checkKnownOrValid(name);
      warnAboutIgnoredFields(definition, `addLocale(${quote(name)})`);
      const replaced = store.add(definition, name);
      if (current && replaced.includes(current)) makeCurrent(store.underName(name)!);
    },
    getLocaleName: () => current?.name,
    getLocale(name) {
      const locale = name == null ? currentLocale() : store.underAnyName(String(name));
      if (!locale) throw new LocaleError('locale-not-loaded', notLoaded(name));
      return locale;
    },
    t: (key, values) => currentLocale().translate(key, values),
    negotiate,
    registerHelpers: (runtime) => registerHelpers(runtime, host),
    onChange(listener) {
      if (typeof listener !== 'function') throw invalidOption('listener', 'a function', listener);
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
