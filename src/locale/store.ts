import { FileError, LocaleError } from '../errors';
import { languageOf, withDashes } from '../format/language';
import { memoize } from '../format/memoize';
import type { LocaleDefinition } from './definition';
import { LoadedLocale, type Settings } from './locale';
import { meansSame } from './names';
import { nearestName } from './negotiate';

export type FetchDefinition = (name: string) => Promise<LocaleDefinition>;

/** The locale that serves a name. */
export interface Match {
  locale: LoadedLocale;
  isExact?: boolean;
  /** It was made for another region. */
  isStandIn?: boolean;
}

export const notInitialized = (): LocaleError =>
  new LocaleError('not-initialized', 'No locale has loaded yet. Wait for initialize() first.');

/** The locales of one manager, each linked to its parents and fallbacks. */
export class LocaleStore {
  /** By the spelling that was asked for: `pt-br.json` and `pt-BR.json` are different files. */
  private readonly loaded = new Map<string, LoadedLocale>();
  /** From `addLocale`, by name with dashes. They come before the loaded ones. */
  private readonly added = new Map<string, LoadedLocale>();
  private readonly pending = new Map<string, Promise<LoadedLocale>>();
  private fallbackNames: string[] = [];
  private fetchDefinition?: FetchDefinition;

  /** The nearest loaded locale in a name's language and script. Its memory ends at each change. */
  match: (name: string) => Match | null = () => null;

  constructor(private readonly settings: Settings) {}

  get isOpen(): boolean {
    return !!this.fetchDefinition;
  }

  open(fetchDefinition: FetchDefinition, fallbackNames: string[]): void {
    this.fetchDefinition = fetchDefinition;
    this.fallbackNames = fallbackNames;
    this.link();
  }

  add(definition: LocaleDefinition, name: string): LoadedLocale {
    const locale = new LoadedLocale(definition, name, this.settings);
    this.put(this.added, withDashes(name), locale);
    return locale;
  }

  /** Loads these locales, the fallbacks, and all that any of them extends. */
  async load(names: string[]): Promise<void> {
    await Promise.all([...names, ...this.fallbackNames].map((name) => this.loadLineage(name)));
  }

  /** Whether `load` has nothing to do. */
  isReady(names: string[]): boolean {
    return [...names, ...this.fallbackNames].every((name) => {
      const locale = this.cached(name);
      return locale && !locale.missingParent;
    });
  }

  exactly(name: string): LoadedLocale | undefined {
    return this.added.get(withDashes(name)) ?? this.loaded.get(name);
  }

  /** The locale that needs no request for this name: an added one serves any spelling. */
  cached(name: string): LoadedLocale | undefined {
    return this.exactly(name) ?? [...this.added].find(([key]) => meansSame(key, name))?.[1];
  }

  /** Also by another spelling, or by the `name` inside the file. */
  find(name: string): LoadedLocale | undefined {
    const cached = this.cached(name);
    if (cached) return cached;
    const byFile = [...this.loaded].find(([key]) => meansSame(key, name));
    return byFile?.[1] ?? [...this.loaded.values()].find((it) => meansSame(it.name, name));
  }

  private findNearest(name: string): Match | null {
    const exact = this.find(name);
    if (exact) return { locale: exact, isExact: true };
    const innerNames = [...this.loaded.values()].map((locale) => locale.name);
    const nearest = nearestName(name, [...this.added.keys(), ...this.loaded.keys(), ...innerNames]);
    if (!nearest) return null;
    const [wanted, offered] = [languageOf(name).region, languageOf(nearest).region];
    return { locale: this.find(nearest)!, isStandIn: !!wanted && !!offered && wanted !== offered };
  }

  private async loadLineage(name: string): Promise<void> {
    const { definition } = this.cached(name) ?? (await this.fetchOnce(name));
    try {
      if (definition.extends) await this.loadLineage(definition.extends);
    } catch (error) {
      // A failure is not cached, and half a locale must not serve.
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
          return this.cached(name)!;
        })
        .finally(() => this.pending.delete(name));
      this.pending.set(name, loading);
    }
    return loading;
  }

  /** Stores a locale, unless that would close a cycle of `extends`. */
  private put(shelf: Map<string, LoadedLocale>, key: string, locale: LoadedLocale): void {
    const previous = shelf.get(key);
    shelf.set(key, locale);
    const parents = this.parentsOf(locale);
    if (parents.includes(locale)) {
      if (previous) shelf.set(key, previous);
      else shelf.delete(key);
      const cycle = [locale, ...parents].map(({ name }) => name).join(' extends ');
      throw new FileError(key, `is part of a cycle: ${cycle}. Remove one "extends".`);
    }
    this.link();
  }

  private parentsOf(locale: LoadedLocale): LoadedLocale[] {
    const parentOf = ({ definition }: LoadedLocale): LoadedLocale | undefined =>
      definition.extends ? this.cached(definition.extends) : undefined;
    const parents: LoadedLocale[] = [];
    let parent = parentOf(locale);
    while (parent && !parents.includes(parent)) {
      parents.push(parent);
      parent = parentOf(parent);
    }
    return parents;
  }

  private link(): void {
    const all = [...this.added.values(), ...this.loaded.values()];
    const fallbacks = this.fallbackNames.flatMap((name) => this.cached(name) ?? []);
    for (const locale of all) locale.inherit(this.parentsOf(locale));
    for (const locale of all) locale.fallBackOn(fallbacks);
    this.match = memoize((name) => this.findNearest(name));
  }
}
