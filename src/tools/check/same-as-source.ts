// The rule for a translation that is only a copy of the source text.
import { isSameLanguage, parseLanguage } from '../../format/language';
import { type Catalog, isTranslated, type Phrase } from '../catalog/catalog';
import type { Project } from '../project/project';
import { decodeEntities } from '../usage/html/elements';
import { withoutIgnored, withoutValuesAndAddresses, wordingOf } from '../usage/html/words';
import { type PlacedFinding, warning } from './finding';

/** A shorter text, such as "Status" or "Check-in online", is often the same in two languages. */
const MIN_WORDS = 3;

const SAME_AS_SOURCE = warning(
  'same-as-source',
  'is the same as in the source locale. Translate it, or add it to ignoreText if it is a name',
);

function countWords(form: string, ignoreText?: readonly string[]): number {
  const text = withoutIgnored(decodeEntities(wordingOf(form)), ignoreText);
  const words = withoutValuesAndAddresses(text.replaceAll('%{}', '0')).split(/\s/);
  return words.filter((word) => /\p{L}/u.test(word)).length;
}

const isCopyOf = ({ forms }: Phrase, reference: Phrase): boolean =>
  forms.every((form) => reference.forms.some((other) => other.trim() === form.trim()));

function isOtherLanguage(catalog: Catalog, source: Catalog): boolean {
  const [own, sources] = [parseLanguage(catalog.name), parseLanguage(source.name)];
  return !!own && !!sources && !isSameLanguage(own, sources);
}

export function* sameAsSourceFindings(
  project: Project,
  catalog: Catalog,
  ignoreText?: readonly string[],
): Generator<PlacedFinding> {
  const { source, contexts } = project;
  if (!source || catalog.real === source.real || !isOtherLanguage(catalog, source)) return;
  const isLong = (form: string): boolean => countWords(form, ignoreText) >= MIN_WORDS;
  for (const key of contexts.keysIn(catalog, project.keys)) {
    const phrase = contexts.ownPhrase(catalog, key);
    const reference = project.translationIn(source, key);
    if (!isTranslated(phrase) || !reference) continue;
    if (!isCopyOf(phrase, reference) || !phrase.forms.some(isLong)) continue;
    const { file, locale } = catalog;
    yield { ...SAME_AS_SOURCE, file, line: catalog.lineOf(phrase.node), locale, key };
  }
}
