import { FileError, LocaleError } from '../errors';
import { languageOf, withDashes } from '../format/language';
import { memoize } from '../memoize';
import { type LocaleDefinition, parentNameOf } from './definition';
import { LoadedLocale, type SharedOptions } from './locale';
import { meansSame } from './names';
import { nearestName } from './negotiate';
import { groupOf } from './regions';

export type FetchDefinition = (name: string) => Promise<LocaleDefinition>;

/** The loaded locale that is used for a name. */
export interface Match {
  locale: LoadedLocale;
  isExact?: boolean;
  /**
   * True if it was made for another region, and no locale for the language as a whole is loaded.
   */
  isForOtherRegion?: boolean;
}

export const notInitialized = (): LocaleError =>
  new LocaleError('not-initialized', 'No locale has loaded yet. Wait for initialize() first.');

/** The locales of one manager, each linked to its parents and fallbacks. */
export class LocaleStore {
  /**
   * The key is the spelling that was asked for, as `pt-br.json` and `pt-BR.json` are different
   * files.
   */
  private readonly loaded = new Map<string, LoadedLocale>();
  /** The locales from `addLocale`, by their name with dashes. They come before the loaded ones. */
  private readonly added = new Map<string, LoadedLocale>();
  private readonly pending = new Map<string, Promise<LoadedLocale>>();
  private fallbackNames: string[] = [];
  /** Set by `open`. */
  fetchDefinition?: FetchDefinition;
  /** The fallback locales that have loaded. */
  fallbacks: LoadedLocale[] = [];

  /**
   * The nearest loaded locale in a name's language and script. Cached until a locale is added or
   * replaced.
   */
  nearestTo: (name: string) => Match | null = () => null;

  constructor(private readonly settings: SharedOptions) {}

  open(fetchDefinition: FetchDefinition, fallbackNames: string[]): void {
    this.fetchDefinition = fetchDefinition;
    this.fallbackNames = fallbackNames;
    this.link();
  }

  /** Adds a locale, and gives the ones that it has replaced. */
  add(definition: LocaleDefinition, name: string): LoadedLocale[] {
    const locale = new LoadedLocale(definition, name, this.settings);
    const key = withDashes(name);
    const files = [...this.loaded];
    const previous = [...this.added, ...files].filter(([file]) => withDashes(file) === key);
    this.put(this.added, key, locale);

    // If `en.json` has the name `en-GB` and nothing else was loaded as `en-GB`, that file is meant.
    const parents = this.parentsOf(locale);
    const namesakes = [...this.loaded.values()].filter(
      (other) => withDashes(other.name) === key && !parents.includes(other),
    );
    // A file that extends the replaced one, such as a brand's, keeps its own phrases.
    const isVariant = (other: LoadedLocale): boolean =>
      this.parentsOf(other).some((parent) => namesakes.includes(parent));
    const replaced = previous.length
      ? previous.map(([, other]) => other)
      : namesakes.filter((other) => !isVariant(other));
    for (const [file, other] of files) {
      if (replaced.includes(other) && namesakes.includes(other)) this.loaded.set(file, locale);
    }
    this.link();
    return replaced;
  }

  /**
   * Loads these locales, the fallbacks, and all that any of them extends. It waits for all of them,
   * and gives for each the reason why it failed, if it did.
   */
  load(names: string[]): Promise<(Error | void)[]> {
    const all = [...new Set([...names, ...this.fallbackNames])];
    return Promise.all(all.map((name) => this.loadLineage(name).catch((error: Error) => error)));
  }

  /** How many of these locales and of the fallbacks `load` still has work for. */
  countMissing(names: string[] = []): number {
    return [...names, ...this.fallbackNames].filter((name) => {
      const locale = this.underName(name);
      return !locale || locale.missingParent;
    }).length;
  }

  /** The name of the file that a loaded locale came from, given the `name` inside that file. */
  fileNameOf(innerName: string): string | undefined {
    return [...this.loaded].find(([, locale]) => locale.name === innerName)?.[0];
  }

  /** The file that was loaded by exactly this name, or a locale added under any spelling of it. */
  underName(name: string): LoadedLocale | undefined {
    const exact = this.added.get(withDashes(name)) ?? this.loaded.get(name);
    return exact ?? [...this.added].find(([key]) => meansSame(key, name))?.[1];
  }

  /** Like `underName`, but a file is also found by another spelling, or by the `name` inside it. */
  underAnyName(name: string): LoadedLocale | undefined {
    const stored = this.underName(name);
    if (stored) return stored;
    const byFile = [...this.loaded].find(([key]) => meansSame(key, name));
    return byFile?.[1] ?? [...this.loaded.values()].find((locale) => meansSame(locale.name, name));
  }

  private negotiateAmongLoaded(name: string): Match | null {
    const exact = this.underAnyName(name);
    if (exact) return { locale: exact, isExact: true };
    const innerNames = [...this.loaded.values()].map((locale) => locale.name);
    const names = [...this.added.keys(), ...this.loaded.keys(), ...innerNames];
    const nearest = nearestName(name, names);
    if (!nearest) return null;

    const reader = languageOf(name);
    const offered = languageOf(nearest).region;
    const isParent = !offered || !!groupOf(reader)?.parents.includes(offered);
    const isOtherRegion = !!reader.region && reader.region !== offered && !isParent;
    // An application with `en` and `en-GB` has provided for every reader of English.
    const withoutRegion = names.filter((other) => !languageOf(other).region);
    return {
      locale: this.underAnyName(nearest)!,
      isForOtherRegion: isOtherRegion && !nearestName(name, withoutRegion),
    };
  }

  private async loadLineage(name: string): Promise<void> {
    const { definition } = this.underName(name) ?? (await this.fetchOnce(name));
    const parentName = parentNameOf(definition);
    try {
      if (parentName) await this.loadLineage(parentName);
    } catch (error) {
      // A failure is not cached, and a locale without its parent must not be used.
      if (this.loaded.delete(name)) this.link();
      throw error;
    }
  }

  private fetchOnce(name: string): Promise<LoadedLocale> {
    if (!this.fetchDefinition) throw notInitialized();
    let loading = this.pending.get(name);
    if (!loading) {
      loading = this.fetchDefinition(name)
        .then((definition) => {
          this.put(this.loaded, name, new LoadedLocale(definition, name, this.settings));
          return this.underName(name)!;
        })
        .finally(() => this.pending.delete(name));
      this.pending.set(name, loading);
    }
    return loading;
  }

  /** Stores a locale, unless that would close a cycle of `extends`. */
  private put(locales: Map<string, LoadedLocale>, key: string, locale: LoadedLocale): void {
    const previous = locales.get(key);
    locales.set(key, locale);
    const parents = this.parentsOf(locale);
    if (parents.includes(locale)) {
      if (previous) locales.set(key, previous);
      else locales.delete(key);
      const cycle = [locale, ...parents].map(({ name }) => name).join(' extends ');
      throw new FileError(key, `is part of a cycle: ${cycle}. Remove one "extends".`);
    }
    this.link();
  }

  private parentsOf(locale: LoadedLocale): LoadedLocale[] {
    const parentOf = ({ definition }: LoadedLocale): LoadedLocale | undefined => {
      const name = parentNameOf(definition);
      return name ? this.underName(name) : undefined;
    };
    const parents: LoadedLocale[] = [];
    let parent = parentOf(locale);
    while (parent && !parents.includes(parent)) {
      parents.push(parent);
      parent = parentOf(parent);
    }
    return parents;
  }

  /** Gives every locale its current parents and fallbacks. */
  private link(): void {
    const all = [...this.added.values(), ...this.loaded.values()];
    this.fallbacks = this.fallbackNames.flatMap((name) => this.underName(name) ?? []);
    for (const locale of all) locale.inherit(this.parentsOf(locale));
    for (const locale of all) locale.fallBackOn(this.fallbacks);
    this.nearestTo = memoize((name) => this.negotiateAmongLoaded(name));
  }
}
