import { neededCategories } from '../../format/plural';
import { type Catalog, isTranslated, type Phrase, splitKey } from '../catalog/catalog';
import type { Folder } from '../catalog/folder';
import { keyMatcher } from '../usage/dynamic-keys';
import type { PhraseCall } from '../usage/found';
import type { Usage } from '../usage/usage';
import { keysReachedBy, readContextsSetting } from './context-calls';
import { findContextKeys } from './context-keys';
import { Contexts, hasOtherMember } from './contexts';

/**
 * Ordinals have other forms than plurals. In English, a plural needs `one` and `other`, while
 *
 *     "place": { "one": "%{smart_count}st", "two": "…nd", "few": "…rd", "other": "…th" }
 *
 * is an ordinal, which is called as `{{t 'place' smart_count=n ordinal=true}}`.
 *
 * The calls of a key decide. Without any, the key is an ordinal if only ordinals have its forms.
 */
function isOrdinal(key: string, calls: PhraseCall[], source?: Catalog): boolean {
  if (calls.length) return calls.some(({ named }) => named.get('ordinal') === 'true');

  const forms = source?.phrase(key)?.categories?.join();
  if (!source || !forms || forms === 'other') return false;
  const ordinalForms = neededCategories(source.name, true).join();
  const pluralForms = neededCategories(source.name, false).join();
  return forms === ordinalForms && forms !== pluralForms;
}

/** The settings that say how to judge a project's phrases. */
export interface ProjectSettings {
  /** Keys to leave alone, such as `vendor.*`. A `*` stands for any text. */
  ignoreKeys?: readonly string[];
  /** Whether pruning keeps a whole group if its name is quoted, as in `'cart'`. By default, it does. */
  keepQuotedGroups?: boolean;
  /** More attributes and arguments of partials that hold text, such as `data-confirm`. */
  textAttributes?: readonly string[];
  /**
   * The values that the application passes as `context`, such as `['female', 'male']`. A sheet
   * offers a row for each of them where the source locale has one text.
   */
  contexts?: readonly string[];
}

/** The locale files together with the templates and code that use them. */
export class Project<Source extends Catalog | undefined = Catalog | undefined> {
  /** The keys that templates and code need, in order of appearance. */
  readonly called: Set<string>;
  /** Every key that a complete locale has: those of the source locale, and the called ones. */
  readonly keys: Set<string>;
  readonly contexts: Contexts;
  /** The values of the setting `contexts`. */
  readonly contextNames: string[];
  readonly isIgnored: (key: string) => boolean;

  constructor(
    readonly folder: Folder,
    readonly source: Source,
    readonly usage: Usage,
    readonly settings: ProjectSettings,
  ) {
    this.isIgnored = keyMatcher([settings.ignoreKeys ?? []].flat());
    this.contextNames = readContextsSetting(settings.contexts);
    const contextKeys = findContextKeys(folder.catalogs, usage, source);
    this.contexts = new Contexts(contextKeys, source, usage.keys);
    this.called = new Set(
      [...usage.keys].flatMap((key) => keysReachedBy(this, key, usage.callsOf(key))),
    );
    const sourceKeys = source?.lineage.flatMap((file) => [
      ...this.contexts.keysIn(file, this.called),
    ]);
    this.keys = new Set([...(sourceKeys ?? []), ...this.called]);
  }

  /** The calls that may print a key, which include those of its context key. */
  callsOf(key: string): PhraseCall[] {
    const contextKey = this.contexts.contextKeyOf(key);
    return [...this.usage.callsOf(key), ...(contextKey ? this.usage.callsOf(contextKey) : [])];
  }

  uses(key: string): boolean {
    const contextKey = this.contexts.contextKeyOf(key);
    return this.usage.uses(key) || (contextKey !== undefined && this.usage.uses(contextKey));
  }

  /** Such a key needs its own translation: `sent.male` and `sent.female` may both say "Sent". */
  mayBeContextMember(key: string): boolean {
    if (this.contexts.contextKeyOf(key) !== undefined) return true;
    // Where no call tells, a group with the member `other` may take a context.
    const { source, usage } = this;
    return !usage.callsOf(key).length && !!source && hasOtherMember(source, splitKey(key).group);
  }

  isOrdinal(key: string): boolean {
    return isOrdinal(key, this.callsOf(key), this.source);
  }

  /** The translated phrase that a reader of this file gets, from the file or from a parent. */
  translationIn(catalog: Catalog | undefined, key: string): Phrase | undefined {
    if (!catalog) return undefined;
    const { contexts } = this;
    const member = contexts.memberFor(catalog, key);
    return member ?? catalog.lineage.map((file) => contexts.phraseIn(file, key)).find(isTranslated);
  }

  /** Whether a key counts as translated. A locale that has members needs each of the source's. */
  isTranslatedIn(catalog: Catalog, key: string): boolean {
    return !!this.translationIn(catalog, key) && !this.contexts.lacksMember(catalog, key);
  }
}
