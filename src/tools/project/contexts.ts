// A call with `context=` picks one member of a group. Given
//
//   "left": { "female": "She left", "other": "They left" }
//
// {{t 'left' context='female'}} prints `left.female`, and any other context prints `left.other`.
// Here `left` is the context key, `left.female` is a member, and `left.other` is the general text.
//
// Each file has a shape of its own. Its general text stands at `left` or at `left.other`, it has any
// number of members, and each of those may be a plural. The tools name the general text as the source
// locale does, and ask this model where a file has it.
import { CATEGORIES } from '../../format/plural';
import { memoize } from '../../memoize';
import { type Catalog, isTranslated, type Phrase, splitKey } from '../catalog/catalog';

export const otherOf = (key: string): string => `${key}.other`;

/** Whether a context could pick from this group, whatever its calls pass. */
export const hasOtherMember = (catalog: Catalog, key: string): boolean =>
  !!catalog.phrase(otherOf(key));

const isFormName = (name: string): boolean => name !== 'other' && CATEGORIES.includes(name);

/** Named forms besides `other`, which alone may just as well be a group's general text. */
export const hasNamedForms = (catalog: Catalog, key: string): boolean =>
  !!catalog.phrase(key)?.categories?.some(isFormName);

/** Such a text is printed for every context, even if the file has members too. */
const hasPlainText = ({ leaves }: Catalog, key: string): boolean =>
  leaves.get(key)?.type === 'string';

/** `key` if a source has one phrase there, translated or not, and otherwise `key.other`. */
function generalKeyInSource(key: string, sources: Catalog[]): string {
  const hasOnePhrase = (source: Catalog): boolean =>
    hasPlainText(source, key) ||
    hasNamedForms(source, key) ||
    (source.leaves.has(key) && !hasOtherMember(source, key));
  return sources.some(hasOnePhrase) ? key : otherOf(key);
}

/** The members that a file is about to get under one context key. */
export type NewMembers = (catalog: Catalog) => string[];

/** How a file takes new texts under one context key. */
export interface Placing {
  /** Where its general text stands afterwards. */
  generalKey: string;
  /** Whether what it has at the context key has to move to `other` first. */
  moves: boolean;
  /**
   * The parents' members that its one text has kept from being printed. A group would inherit them,
   * so each gets a copy of that text.
   */
  overruled: string[];
}

/** A project's context keys, and what each file has under them. */
export class Contexts {
  /** For each context key, the key by which the tools know its general text. */
  private readonly generalKeys: Map<string, string>;
  private readonly sources: Catalog[];
  private readonly membersByKey = memoize(
    (catalog: Catalog) => this.findMembers(catalog),
    Infinity,
  );

  /** `keys` are the context keys, and `calledKeys` are all the keys that calls name. */
  constructor(
    readonly keys: Set<string>,
    source: Catalog | undefined,
    private readonly calledKeys: Set<string>,
  ) {
    this.sources = source?.lineage ?? [];
    this.generalKeys = new Map(
      [...keys].map((key) => [key, generalKeyInSource(key, this.sources)]),
    );
  }

  /** `left` for `left.female` and `left.other`. `undefined` for `left` and for ordinary keys. */
  contextKeyOf(key: string): string | undefined {
    const { group } = splitKey(key);
    if (!this.keys.has(group) || this.keys.has(key)) return undefined;
    // Beside the source's one text `left`, a called `left.title` is a phrase of its own.
    const isOwnPhrase = this.calledKeys.has(key) && this.generalKeyOf(group) === group;
    return isOwnPhrase ? undefined : group;
  }

  /** Like `contextKeyOf`, but also `left` for `left`. */
  groupOf(key: string): string | undefined {
    return this.keys.has(key) ? key : this.contextKeyOf(key);
  }

  /** `left` for `left.other`, and `undefined` for any other key. */
  contextKeyOfOther(key: string): string | undefined {
    return key.endsWith('.other') ? this.contextKeyOf(key) : undefined;
  }

  /** `left` for both keys that a general text may have: `left` and `left.other`. */
  contextKeyOfGeneral(key: string): string | undefined {
    return this.keys.has(key) ? key : this.contextKeyOfOther(key);
  }

  isMember(key: string): boolean {
    return this.contextKeyOf(key) !== undefined && !key.endsWith('.other');
  }

  generalKeyOf(contextKey: string): string {
    return this.generalKeys.get(contextKey)!;
  }

  /** The key by which the tools know a phrase. Only a general text has two to choose from. */
  nameOf(key: string): string {
    const contextKey = this.contextKeyOfGeneral(key);
    return contextKey === undefined ? key : this.generalKeyOf(contextKey);
  }

  /** The key under which a file has a phrase, or would have it. */
  keyIn(catalog: Catalog, key: string): string {
    const contextKey = this.contextKeyOfGeneral(key);
    return contextKey === undefined ? key : this.generalKeyIn(catalog, contextKey);
  }

  /** `Catalog.keys`, by the names that the tools use. */
  keysIn(catalog: Catalog, called: Set<string>): Set<string> {
    const keys = catalog.keys(called);
    if (!this.keys.size) return keys;
    const nameOf = (key: string): string => {
      const phraseKey = this.phraseKeyOf(catalog, key);
      return this.groupOf(phraseKey) === undefined ? key : this.nameOf(phraseKey);
    };
    return new Set([...keys].map(nameOf));
  }

  /** A file's phrase for a key, translated or not. */
  ownPhrase(catalog: Catalog, key: string): Phrase | undefined {
    return catalog.phrase(this.keyIn(catalog, key));
  }

  /** Like `ownPhrase`, but for a member that the file lacks, it is its translated general text. */
  phraseIn(catalog: Catalog, key: string): Phrase | undefined {
    const own = this.ownPhrase(catalog, key);
    if (own || !this.isMember(key)) return own;
    const general = this.ownPhrase(catalog, splitKey(key).group);
    return isTranslated(general) ? general : undefined;
  }

  /** Whether a file has one translated phrase for all contexts, which overrules its parents. */
  hasOneText(catalog: Catalog, contextKey: string): boolean {
    return this.hasWholePhrase(catalog, contextKey) && isTranslated(catalog.phrase(contextKey));
  }

  /** The members of one file, translated or not, in its order. */
  membersIn(catalog: Catalog, contextKey: string): string[] {
    return [...(this.membersByKey(catalog).get(contextKey) ?? [])];
  }

  /** The members of a file and of its parents, as far as its readers can reach them. */
  membersFor(catalog: Catalog, contextKey: string): string[] {
    const files = this.filesWithMembersFor(catalog, contextKey);
    return [...new Set(files.flatMap((file) => this.membersIn(file, contextKey)))];
  }

  /** The text of a member that a file's readers get. `undefined` if they get the general text. */
  memberFor(catalog: Catalog, key: string): Phrase | undefined {
    if (!this.isMember(key)) return undefined;
    const files = this.filesWithMembersFor(catalog, splitKey(key).group);
    return files.map((file) => file.phrase(key)).find(isTranslated);
  }

  /** Whether a locale tells contexts apart, but has no text for this member of the source. */
  lacksMember(catalog: Catalog, key: string): boolean {
    if (!this.isMember(key) || this.memberFor(catalog, key)) return false;
    const isInSource = this.sources.some((source) => isTranslated(source.phrase(key)));
    return isInSource && this.membersFor(catalog, splitKey(key).group).length > 0;
  }

  /** The translated members, and the `other`, that a file's plain text keeps from being printed. */
  hiddenIn(catalog: Catalog, contextKey: string): string[] {
    if (!hasPlainText(catalog, contextKey)) return [];
    const keys = [...this.membersIn(catalog, contextKey), otherOf(contextKey)];
    return keys.filter((key) => isTranslated(catalog.phrase(key)));
  }

  /** Whether a file has a text at both `left` and `left.other`, so that the first cannot move there. */
  hasTwoGeneralTexts(catalog: Catalog, contextKey: string): boolean {
    return this.hiddenIn(catalog, contextKey).includes(otherOf(contextKey));
  }

  /** Places a file's new texts so that their readers get them, and no one else's text changes. */
  placeIn(catalog: Catalog, contextKey: string, newMembersOf: NewMembers): Placing {
    const membersOf = (file: Catalog): string[] => [
      ...this.membersIn(file, contextKey),
      ...newMembersOf(file),
    ];
    const before = this.generalKeyIn(catalog, contextKey);
    const general = catalog.phrase(before);
    const parents = catalog.parent ? this.filesReachedBy(catalog.parent, contextKey) : [];
    const [own, inherited] = [membersOf(catalog), parents.flatMap(membersOf)];

    const needsGroup = isTranslated(general)
      ? newMembersOf(catalog).length > 0
      : own.length > 0 || inherited.length > 0;
    if (!needsGroup || this.hasTwoGeneralTexts(catalog, contextKey)) {
      return { generalKey: before, moves: false, overruled: [] };
    }
    const moves = before === contextKey && !!general;
    const overruled = moves && isTranslated(general) ? inherited : [];
    return {
      generalKey: otherOf(contextKey),
      moves,
      overruled: overruled.filter((member) => !own.includes(member)),
    };
  }

  /** Whether a file has a plain text or a plural at the context key itself, and not a group. */
  private hasWholePhrase(catalog: Catalog, contextKey: string): boolean {
    return hasPlainText(catalog, contextKey) || this.hasPlural(catalog, contextKey);
  }

  private generalKeyIn(catalog: Catalog, contextKey: string): string {
    if (this.hasWholePhrase(catalog, contextKey)) return contextKey;
    if (this.membersByKey(catalog).has(contextKey)) return otherOf(contextKey);
    const other = catalog.phrase(otherOf(contextKey));
    if (!other) return catalog.leaves.has(contextKey) ? contextKey : this.generalKeyOf(contextKey);
    // If the source has named forms, a lone `other` is one too, as in Japanese.
    const isOneForm = !other.categories && other.forms.length === 1;
    const isForm = isOneForm && this.sources.some((source) => hasNamedForms(source, contextKey));
    return isForm ? contextKey : otherOf(contextKey);
  }

  /** `{ one, other }` is a plural, unless the source is a group with a member such as `one`. */
  private hasPlural(catalog: Catalog, contextKey: string): boolean {
    if (!hasNamedForms(catalog, contextKey)) return false;
    if (this.generalKeyOf(contextKey) === contextKey) return true;
    const members = this.sources.flatMap((source) => this.membersIn(source, contextKey));
    return !members.some((member) => isFormName(splitKey(member).name));
  }

  /** `Catalog.keyOf`, except that a member is never taken for a form of its context key. */
  private phraseKeyOf(catalog: Catalog, leaf: string): string {
    const key = catalog.keyOf(leaf);
    return this.keys.has(key) && !this.hasPlural(catalog, key) ? leaf : key;
  }

  private findMembers(catalog: Catalog): Map<string, Set<string>> {
    const members = new Map<string, Set<string>>();
    for (const leaf of catalog.leaves.keys()) {
      const key = this.phraseKeyOf(catalog, leaf);
      if (!this.isMember(key) || !catalog.phrase(key)) continue;
      const { group } = splitKey(key);
      members.set(group, (members.get(group) ?? new Set<string>()).add(key));
    }
    return members;
  }

  /** A file and its parents, up to the first that has one text for all contexts. */
  private filesReachedBy(catalog: Catalog, contextKey: string): Catalog[] {
    const { lineage } = catalog;
    const last = lineage.findIndex((file) => this.hasOneText(file, contextKey));
    return last < 0 ? lineage : lineage.slice(0, last + 1);
  }

  private filesWithMembersFor(catalog: Catalog, contextKey: string): Catalog[] {
    return this.filesReachedBy(catalog, contextKey).filter(
      (file) => !hasPlainText(file, contextKey),
    );
  }
}
