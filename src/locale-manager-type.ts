// The manager as an application sees it. Editors show these comments.
import type Polyglot from 'node-polyglot';
import type { Runtime } from './helpers/helper';
import type { LocaleOptions } from './locale-options';
import type { LocalePromise } from './locale-promise';
import type { LocaleDefinition } from './locale/definition';
import type { Locale } from './locale/locale';
import type { negotiate } from './locale/negotiate';

type Loading = LocalePromise<LocaleDefinition>;

/** Loads locales, and keeps track of the one that the helpers use. */
export interface LocaleManager {
  /** The content of the current locale's file, or `undefined` before the first load. */
  readonly locale: LocaleDefinition | undefined;
  /** The current locale's Polyglot. Each locale has its own, so read this again after a switch. */
  readonly polyglot: Polyglot | undefined;
  /**
   * Registers the helpers at once, and loads `<location>/<name>.json`. It rejects if any file fails
   * to load, but a locale that did load still becomes the current one.
   *
   * @param runtime Handlebars, or `handlebars/runtime` if your templates are precompiled.
   * @param name The first locale, such as `en-GB`.
   * @param location The folder or URL of the locale files. The default is `./i18n`.
   * @example
   * await localeManager.initialize(Handlebars, 'nl', '/i18n', { fallbackLocale: 'en' });
   */
  initialize(
    runtime: Runtime,
    name: string,
    location?: string | URL | null,
    options?: LocaleOptions | null,
  ): Loading;
  // This one is last, because TypeScript explains a mistake by the last signature.
  /**
   * Registers the helpers at once, and loads `./i18n/<name>.json`, or what the `load` option gives.
   * It rejects if any file fails to load, but a locale that did load still becomes the current one.
   *
   * @param runtime Handlebars, or `handlebars/runtime` if your templates are precompiled.
   * @param name The first locale, such as `en-GB`.
   * @example
   * await localeManager.initialize(Handlebars, 'nl', { fallbackLocale: 'en' });
   */
  initialize(runtime: Runtime, name: string, options?: LocaleOptions): Loading;
  /**
   * Loads a locale and makes it the current one. If calls overlap, the last one wins. If the locale
   * fails to load, the promise rejects and the current locale stays.
   *
   * @example
   * await localeManager.setLocale('nl');
   * document.body.innerHTML = template(order);
   */
  setLocale(name: string): Loading;
  /** Loads a locale without switching to it, so that a render or `getLocale` can ask for it. */
  loadLocale(name: string): Loading;
  /**
   * Registers a definition that you already have, and replaces the locale of that `name`. You may
   * call it before `initialize`.
   *
   * @example
   * localeManager.addLocale({ name: 'en', phrases: { hi: 'Hello, %{name}' } });
   */
  addLocale(definition: LocaleDefinition): void;
  /** The `name` in the current locale's file, or `undefined` before the first load. */
  getLocaleName(): string | undefined;
  /**
   * A loaded locale, with which code can translate and format. It throws if that locale is not loaded.
   *
   * @param name By default, the current locale.
   * @example
   * localeManager.getLocale('nl').money('EUR', 5); // € 5,00
   */
  getLocale(name?: string): Locale;
  /**
   * Translates in the current locale. The result is plain text, which is not escaped for HTML.
   *
   * @example
   * const { t } = localeManager;
   * t('hi', { name: 'Ann' }); // Hello, Ann
   */
  readonly t: Locale['translate'];
  /**
   * The best of your locales for an Accept-Language header or a list of language tags. It gives
   * `undefined` if none of them fits.
   *
   * @example
   * localeManager.negotiate(navigator.languages, ['en', 'nl']) ?? 'en';
   */
  readonly negotiate: typeof negotiate;
  /** Also puts the helpers on another instance of Handlebars, such as that of a view engine. */
  registerHelpers(runtime: Runtime): void;
  /**
   * Calls `listener` with the locale's name after the first load, after each switch, and when the
   * current locale is replaced.
   *
   * @returns A function that unsubscribes.
   * @example
   * localeManager.onChange(() => (document.body.innerHTML = template(order)));
   */
  onChange(listener: (name: string) => void): () => void;
}
