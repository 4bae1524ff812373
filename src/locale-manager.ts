import type Polyglot from 'node-polyglot';
import { createReport, invalidOption, LocaleError, type ProblemPolicy, quote } from './errors';
import { withDashes } from './format/language';
import { checkTimeZone } from './format/time-zone';
import type { Runtime } from './helpers/helper';
import { registerHelpers } from './helpers/register';
import { attempt, type LocalePromise } from './locale-promise';
import type { LocaleDefinition } from './locale/definition';
import { loadDefinition, type LoadOptions } from './locale/load';
import { LoadedLocale, type Locale, type Settings } from './locale/locale';
import { checkName, meansSame } from './locale/names';
import { negotiate } from './locale/negotiate';
import { validate } from './locale/validate';

export interface LocaleOptions extends ProblemPolicy, LoadOptions {
  /** Loaded along; supplies the phrases and format keys that a locale lacks. */
  fallbackLocale?: string | readonly string[];
  /** The IANA zone for dates where a render names none. */
  timeZone?: string;
}

function checkOptions(options: LocaleOptions): void {
  const { timeZone, timeout } = options;
  if (timeZone) checkTimeZone(timeZone);
  if (timeout !== undefined && !(timeout > 0)) throw invalidOption('timeout', 'above 0', timeout);
  for (const name of ['load', 'onProblem'] as const) {
    const value = options[name];
    if (value && typeof value !== 'function') throw invalidOption(name, 'a function', value);
  }
}

export class LocaleManager {
  #current?: LoadedLocale;
  /** By the spelling that was asked for: `pt-br.json` and `pt-BR.json` are different files. */
  readonly #loaded = new Map<string, LoadedLocale>();
  /** From `addLocale`, by name with dashes. They come before the loaded ones. */
  readonly #added = new Map<string, LoadedLocale>();
  readonly #pending = new Map<string, Promise<unknown>>();
  readonly #listeners = new Set<(name: string) => void>();
  readonly #settings: Settings = { fallbacks: [], report: createReport() };
  #fallbackNames: string[] = [];
  #fetchDefinition?: (name: string) => Promise<LocaleDefinition>;
  #isStarting = false;
  #switches = 0;

  /** The current locale's definition. */
  get locale(): LocaleDefinition | undefined {
    return this.#current?.definition;
  }

  /** The current locale's Polyglot. */
  get polyglot(): Polyglot | undefined {
    return this.#current?.phrasebook.polyglot;
  }

  /** Registers the helpers at once, and loads `<location>/<name>.json`. */
  initialize(
    runtime: Runtime,
    name: string,
    location?: string | URL | null,
    options?: LocaleOptions | null,
  ): LocalePromise<LocaleDefinition> {
    return attempt(() => {
      if (this.#isStarting || this.#current) {
        throw new LocaleError('already-initialized', '[LocaleManager] Already initialized.');
      }
      const given = { ...options };
      checkOptions(given);
      const fallbackNames = [given.fallbackLocale || []].flat();
      fallbackNames.forEach(checkName);
      this.registerHelpers(runtime);
      this.#settings.report = createReport(given);
      this.#settings.timeZone = given.timeZone;
      this.#fallbackNames = fallbackNames;
      this.#fetchDefinition = (wanted) =>
        loadDefinition(wanted, String(location ?? './i18n'), given);
      this.#isStarting = true;
      return this.setLocale(name).finally(() => (this.#isStarting = false));
    });
  }

  /** Loads a locale and makes it the current one, unless a later call has overtaken this one. */
  setLocale(name: string): LocalePromise<LocaleDefinition> {
    return attempt(() => {
      if (!this.#fetchDefinition) {
        const message = '[LocaleManager] Tried to set locale before initialization.';
        throw new LocaleError('not-initialized', message);
      }
      checkName(name);
      const turn = ++this.#switches;
      const finish = (): LocaleDefinition => {
        const locale = this.#cached(name)!;
        // An overtaken first load still counts: whoever waited for it is about to render.
        if (turn === this.#switches || !this.#current) this.#makeCurrent(locale);
        return locale.definition;
      };
      const isCached = [name, ...this.#fallbackNames].every((needed) => this.#cached(needed));
      return isCached ? finish() : this.loadLocale(name).then(finish);
    });
  }

  /** Loads a locale without switching to it. */
  loadLocale(name: string): LocalePromise<LocaleDefinition> {
    return attempt(async () => {
      checkName(name);
      await Promise.all([name, ...this.#fallbackNames].map((needed) => this.#load(needed)));
      this.#linkFallbacks();
      return this.#cached(name)!.definition;
    });
  }

  /** Registers a bundled definition under its `name`, replacing any that has it. */
  addLocale(definition: LocaleDefinition): void {
    const { name } = validate(definition, 'addLocale');
    checkName(name);
    const locale = new LoadedLocale(definition, name, this.#settings);
    const replaced = this.#exactly(name);
    this.#added.set(withDashes(name), locale);
    this.#linkFallbacks();
    if (replaced && replaced === this.#current) this.#makeCurrent(locale);
  }

  /** The `name` in the current locale's file. */
  getLocaleName(): string | undefined {
    return this.#current?.name;
  }

  /** A loaded locale; the current one by default. */
  getLocale(name?: string): Locale {
    const locale = name == null ? this.#currentLocale() : this.#find(String(name));
    if (!locale) throw new LocaleError('locale-not-loaded', notLoaded(name));
    return locale;
  }

  /** The best of `available` for an Accept-Language header or a list of tags. */
  readonly negotiate = negotiate;

  /** Puts the helpers on another runtime, such as a mailer's or a view engine's. */
  registerHelpers(runtime: Runtime): void {
    registerHelpers(runtime, (name) => this.#resolve(name));
  }

  /** Calls `listener` after each switch, until the returned function is called. */
  onChange(listener: (name: string) => void): () => void {
    if (typeof listener !== 'function') throw invalidOption('listener', 'a function', listener);
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  #resolve(name?: string): LoadedLocale | string {
    if (!name) return this.#currentLocale();
    const locale = this.#find(name);
    if (locale) return locale;
    const current = this.#currentLocale();
    return (
      this.#settings.report([['locale-not-loaded', notLoaded(name)]], name.slice(0, 64)) ?? current
    );
  }

  #currentLocale(): LoadedLocale {
    if (!this.#current) throw notInitialized();
    return this.#current;
  }

  #makeCurrent(locale: LoadedLocale): void {
    this.#linkFallbacks();
    if (locale === this.#current) return;
    this.#current = locale;
    for (const listener of [...this.#listeners]) {
      // A listener has switched again, and all have heard of that.
      if (locale !== this.#current) return;
      try {
        listener(locale.name);
      } catch (error) {
        console.error(error);
      }
    }
  }

  #linkFallbacks(): void {
    this.#settings.fallbacks = this.#fallbackNames.flatMap((name) => this.#cached(name) ?? []);
  }

  #exactly(name: string): LoadedLocale | undefined {
    return this.#added.get(withDashes(name)) ?? this.#loaded.get(name);
  }

  /** The locale that needs no request for this name: an added one serves any spelling. */
  #cached(name: string): LoadedLocale | undefined {
    return this.#exactly(name) ?? [...this.#added].find(([key]) => meansSame(key, name))?.[1];
  }

  /** Also by another spelling, or by the `name` inside the file. */
  #find(name: string): LoadedLocale | undefined {
    const exact = this.#cached(name);
    if (exact) return exact;
    const all = [...this.#loaded];
    return (all.find(([key]) => meansSame(key, name)) ??
      all.find(([, locale]) => meansSame(locale.name, name)))?.[1];
  }

  async #load(name: string): Promise<void> {
    if (!this.#cached(name) && !this.#pending.has(name)) {
      if (!this.#fetchDefinition) throw notInitialized();
      const loading = this.#fetchDefinition(name)
        .then((loaded) => this.#loaded.set(name, new LoadedLocale(loaded, name, this.#settings)))
        .finally(() => this.#pending.delete(name));
      this.#pending.set(name, loading);
    }
    await this.#pending.get(name);
  }
}

const notInitialized = (): LocaleError =>
  new LocaleError('not-initialized', 'No locale has loaded yet. Wait for initialize() first.');

const notLoaded = (name: unknown): string =>
  `locale ${quote(name)} is not loaded. Wait for loadLocale() first.`;
