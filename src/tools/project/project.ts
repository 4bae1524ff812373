import { neededCategories } from '../../format/plural';
import { type Catalog, isTranslated, type Phrase, splitKey } from '../catalog/catalog';
import type { Folder } from '../catalog/folder';
import { keyMatcher } from '../usage/dynamic-keys';
import type { PhraseCall } from '../usage/found';
import type { Usage } from '../usage/usage';
import { Contexts } from './contexts';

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
}

/** The locale files together with the templates and code that use them. */
export class Project<Source extends Catalog | undefined = Catalog | undefined> {
  /** The keys that templates and code need, in order of appearance. */
  readonly called: Set<string>;
  /** Every key that a complete locale has: those of the source locale, and the called ones. */
  readonly keys: Set<string>;
  readonly contexts: Contexts;
  readonly isIgnored: (key: string) => boolean;

  constructor(
    readonly folder: Folder,
    readonly source: Source,
    readonly usage: Usage,
    readonly settings: ProjectSettings,
  ) {
    this.isIgnored = keyMatcher([settings.ignoreKeys ?? []].flat());
    this.contexts = new Contexts(folder.catalogs, source, usage);
    this.called = new Set(
      [...usage.keys].flatMap((key) => this.contexts.keysReachedBy(key, usage.callsOf(key))),
    );
    this.keys = new Set([...(source?.keysWithInherited(this.called) ?? []), ...this.called]);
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
    return !this.usage.callsOf(key).length && !!this.source?.phrase(`${splitKey(key).group}.other`);
  }

  isOrdinal(key: string): boolean {
    return isOrdinal(key, this.callsOf(key), this.source);
  }

  /** A file's own phrase for a key, translated or not. */
  phraseIn(catalog: Catalog, key: string): Phrase | undefined {
    return this.contexts.phraseIn(catalog, key);
  }

  /** The translated phrase that a reader of this file gets, from the file or from a parent. */
  translationIn(catalog: Catalog | undefined, key: string): Phrase | undefined {
    return catalog?.lineage.map((ancestor) => this.phraseIn(ancestor, key)).find(isTranslated);
  }
}
