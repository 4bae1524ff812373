// Finds the translations that `extract --reuse` copies between phrases with the same source text.
import { CATEGORIES, SEPARATOR } from '../../format/plural';
import { quote } from '../../values';
import {
  type Catalog,
  contentOf,
  isPlural,
  isTranslated,
  leavesOf,
  type Phrase,
  splitKey,
} from '../catalog/catalog';
import { lacksCount } from '../check/phrase-rules';
import type { Project } from '../project/project';
import { type Notice, noticesOfKind } from '../shared/messages';
import { groupBy } from '../shared/utilities';
import { additionsTo, keysToAdd } from './additions';

export interface Reused {
  /** For a plural with named forms, this is the key of one form, such as `items.one`. */
  key: string;
  text: string;
  /** The key that has this translation already. */
  from: string;
}

/** `defaults` are the texts that the source locale gets in the same run. */
function keysBySourceText(
  project: Project<Catalog>,
  defaults: Map<string, string | null>,
): string[][] {
  const sourceTextOf = (key: string): string | undefined => {
    const forms = defaults.get(key)?.split(SEPARATOR);
    const wording = forms ? { forms } : project.translationIn(project.source, key);
    return wording && `${project.isOrdinal(key)} ${contentOf(wording)}`;
  };
  const keys = [...project.keys].filter(
    (key) => !project.isIgnored(key) && project.contexts.contextKeyOf(key) === undefined,
  );
  const groups = groupBy(keys, sourceTextOf);
  groups.delete(undefined);
  return [...groups.values()].filter(({ length }) => length > 1);
}

const copiesOf = (phrase: Phrase, from: string, key: string): Reused[] =>
  leavesOf(phrase, key).map(([leaf, text]) => ({
    key: leaf,
    text,
    from: from + leaf.slice(key.length),
  }));

/** A plural needs a count, and one text cannot take the place of a group of named forms. */
function fits(phrase: Phrase, key: string, catalog: Catalog, project: Project): boolean {
  if (isPlural(phrase) && project.callsOf(key).some(lacksCount)) return false;
  return !!phrase.categories || !catalog.phrase(key)?.categories;
}

/** What `extract --reuse` fills. `export --unique` asks this too, before it leaves out a row. */
export class Reuse {
  /** The keys that share a source text. */
  readonly groups: string[][];
  private readonly wanted: Set<string>;

  constructor(
    readonly project: Project<Catalog>,
    { forExisting, forNew } = keysToAdd(project),
  ) {
    const defaults = additionsTo(project.source, forExisting, project, true);
    this.groups = keysBySourceText(project, defaults);
    this.wanted = new Set(forNew);
  }

  /** What a file can reuse in one of the groups, and what it cannot. `phraseOf` reads the file. */
  planFor(
    keys: string[],
    catalog: Catalog,
    phraseOf = (key: string): Phrase | undefined => catalog.phrase(key),
  ): { reused: Reused[]; notices: Notice[] } {
    const { project, wanted } = this;
    const mayBeFilled =
      catalog !== project.source.real && !catalog.parentName && !catalog.strayParent;
    // The general text of a group may be worded for one gender.
    const plainKeys = keys.filter((key) => project.contexts.keyIn(catalog, key) === key);
    const [from, ...others] = plainKeys.filter((key) => isTranslated(phraseOf(key)));
    if (!mayBeFilled || from === undefined) return { reused: [], notices: [] };

    const phrase = phraseOf(from)!;
    const lacking = plainKeys.filter(
      (key) =>
        wanted.has(key) && !project.translationIn(catalog, key) && !project.mayBeContextMember(key),
    );
    const rival = others.find((key) => contentOf(phraseOf(key)!) !== contentOf(phrase));
    if (rival === undefined) {
      const fitting = lacking.filter((key) => fits(phrase, key, catalog, project));
      return { reused: fitting.flatMap((key) => copiesOf(phrase, from, key)), notices: [] };
    }
    const cause = `${quote(from)} and ${quote(rival)} translate its text differently`;
    const notices = noticesOfKind(
      'phrases were not filled, as their text has two translations',
      lacking.map((key) => `${catalog.file}: ${quote(key)} was not filled, as ${cause}.`),
    );
    return { reused: [], notices };
  }
}

/** Named forms take the place of the `null` that their plural would have got. */
export function withReused(
  additions: Map<string, string | null>,
  reused: Reused[],
): Map<string, string | null> {
  const texts = new Map(additions);
  for (const { key, text } of reused) {
    const { group, name } = splitKey(key);
    if (CATEGORIES.includes(name) && texts.get(group) === null) texts.delete(group);
    texts.set(key, text);
  }
  return texts;
}
