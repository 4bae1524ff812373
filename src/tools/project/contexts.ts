// A call with `context=` picks one member of a group. Given
//
//   "left": { "female": "She left", "other": "They left" }
//
// {{t 'left' context='female'}} prints `left.female`, and any other context prints `left.other`.
// Here `left` is the context key, and `left.female` and `left.other` are its members. A language
// that makes no such difference may have only `other`, or one plain phrase under `left`.
import { type Catalog, isTranslated, type Phrase, splitKey } from '../catalog/catalog';
import type { PhraseCall } from '../usage/found';
import type { Usage } from '../usage/usage';

const defaultMemberOf = (key: string): string => `${key}.other`;

/** A group that has only `other` reads as a plural, but under a context key it is a member. */
function isPlainPhrase(phrase?: Phrase): phrase is Phrase {
  return !!phrase && phrase.categories?.join() !== 'other';
}

function takesContext(key: string, usage: Usage, source?: Catalog): boolean {
  const calls = usage.callsOf(key);
  if (calls.some(({ named }) => named.has('context'))) return true;
  // A template shows all arguments of a call. A comment or a call in code may not.
  if (calls.some(({ variables }) => variables)) return false;
  return !source?.phrase(key) && !!source?.phrase(defaultMemberOf(key));
}

/** Without calls to go by: each group with an `other` that is a plain phrase in another file. */
function guessContextKeys(catalogs: Catalog[]): string[] {
  const groups = catalogs.flatMap((catalog) =>
    [...catalog.leaves.keys()]
      .filter((leaf) => leaf.endsWith('.other') && !catalog.pluralOf(leaf))
      .map((leaf) => splitKey(leaf).group),
  );
  return groups.filter((key) => catalogs.some(({ leaves }) => leaves.get(key)?.text));
}

/** A project's context keys, and which of their members a call or a file uses. */
export class Contexts {
  /** For each context key, the members that the source locale has. */
  private readonly members = new Map<string, string[]>();

  constructor(
    catalogs: Catalog[],
    private readonly source: Catalog | undefined,
    usage: Usage,
  ) {
    const contextKeys = usage.files.length
      ? [...usage.keys].filter((key) => takesContext(key, usage, source))
      : guessContextKeys(catalogs);
    if (!contextKeys.length) return;

    for (const key of contextKeys) this.members.set(key, []);
    const defaultMembers = new Set(contextKeys.map(defaultMemberOf));
    for (const key of source?.keysWithInherited(defaultMembers) ?? []) {
      this.members.get(splitKey(key).group)?.push(key);
    }
  }

  /** `left` for `left.female`; `undefined` for a key that is no member. */
  contextKeyOf(member: string): string | undefined {
    const { group } = splitKey(member);
    return this.members.has(group) ? group : undefined;
  }

  /** The keys that these calls of a key may print: the key itself, or some of its members. */
  keysReachedBy(key: string, calls: PhraseCall[]): string[] {
    const members = this.members.get(key);
    if (!members || isPlainPhrase(this.source?.phrase(key))) return [key];

    const defaultMember = defaultMemberOf(key);
    const contexts = calls.map(({ named }) => named.get('context'));
    const literals = contexts.filter((context) => context !== undefined);
    const asked = literals.map((context) => `${key}.${context}`);
    if (!members.length) return [...asked, defaultMember];

    const hasDefault = members.includes(defaultMember);
    const reached = asked.map((member) =>
      hasDefault && !members.includes(member) ? defaultMember : member,
    );
    const mayBeAnyContext = !calls.length || literals.length < contexts.length;
    return mayBeAnyContext ? [...members, ...reached] : reached;
  }

  /**
   * A file's own phrase for a key. For a member that it lacks, that is its phrase for the group.
   */
  phraseIn(catalog: Catalog, key: string): Phrase | undefined {
    const own = catalog.phrase(key);
    if (this.members.has(key)) {
      return isPlainPhrase(own) ? own : catalog.phrase(defaultMemberOf(key));
    }
    const contextKey = this.contextKeyOf(key);
    if (own || !contextKey) return own;
    const general = this.phraseIn(catalog, contextKey);
    return isTranslated(general) ? general : undefined;
  }
}
