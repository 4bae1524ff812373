// Finds the translations that `extract --reuse` copies between phrases with the same source text.
import { CATEGORIES, SEPARATOR } from '../../format/plural';
import { quote } from '../../values';
import {
  type Catalog,
  contentOf,
  formIn,
  isPlural,
  isTranslated,
  type Phrase,
  splitKey,
  textOfPhrase,
} from '../catalog/catalog';
import { lacksCount } from '../check/phrase-rules';
import type { Project } from '../project/project';
import type { Notice } from '../shared/messages';
import { groupBy } from '../shared/utilities';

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

function copiesOf(phrase: Phrase, from: string, key: string): Reused[] {
  if (!phrase.categories) return [{ key, text: textOfPhrase(phrase), from }];
  return phrase.categories.flatMap((form) => {
    const text = formIn(phrase, form);
    return text === undefined ? [] : { key: `${key}.${form}`, text, from: `${from}.${form}` };
  });
}

/** A plural needs a count, and one text cannot take the place of a group of named forms. */
function fits(phrase: Phrase, key: string, catalog: Catalog, project: Project): boolean {
  if (isPlural(phrase) && project.callsOf(key).some(lacksCount)) return false;
  return !!phrase.categories || !catalog.phrase(key)?.categories;
}

/** Returns a function that gives what a locale file can reuse for these keys, and what it cannot. */
export function reuseFinder(
  project: Project<Catalog>,
  wanted: Set<string>,
  defaults: Map<string, string | null>,
): (catalog: Catalog) => { reused: Reused[]; notices: Notice[] } {
  const groups = keysBySourceText(project, defaults);
  return (catalog) => {
    const reused: Reused[] = [];
    const notices: Notice[] = [];
    const mayBeFilled =
      catalog !== project.source.real && !catalog.parentName && !catalog.strayParent;
    for (const keys of mayBeFilled ? groups : []) {
      const phraseOf = (key: string): Phrase => catalog.phrase(key)!;
      const translated = keys.filter((key) => isTranslated(catalog.phrase(key)));
      const [from] = translated;
      if (from === undefined) continue;
      const rival = translated.find(
        (key) => contentOf(phraseOf(key)) !== contentOf(phraseOf(from)),
      );
      for (const key of keys) {
        const isLacking = wanted.has(key) && !project.translationIn(catalog, key);
        if (!isLacking || project.mayBeContextMember(key)) continue;
        if (rival !== undefined) {
          const cause = `${quote(from)} and ${quote(rival)} translate its text differently`;
          notices.push({
            kind: 'phrases were not filled, as their text has two translations',
            message: `${catalog.file}: ${quote(key)} was not filled, as ${cause}.`,
          });
        } else if (fits(phraseOf(from), key, catalog, project)) {
          reused.push(...copiesOf(phraseOf(from), from, key));
        }
      }
    }
    return { reused, notices };
  };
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
