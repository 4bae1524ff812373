import type { UnplacedProblem } from '../errors';
import { capitalize } from '../format/capitalize';
import type { Count } from '../format/count';
import { chooseForm, SEPARATOR } from '../format/plural';
import { toText } from '../values';
import { problemWithCount, type Form, interpolate, type Print, type Values } from './interpolate';
import type { Choice, Fit, Match, Phrasebook } from './phrasebook';

/** A locale's own phrases, and then those of the locales that it extends. */
export type Family = Phrasebook[];

/** One call of `t`. */
export interface Request {
  key: string;
  values: Values;
  /** What `smart_count` has been read as. `null` and `undefined` need a `missingValue`. */
  count: Count | undefined;
  capital: boolean;
  /** Prints everything that is not the phrase: the values, and a missing key. */
  print: Print;
  problems: UnplacedProblem[];
  missingValue: string | undefined;
}

interface Found extends Match {
  /** Its language gives the rules for plurals and capitals. */
  book: Phrasebook;
}

const missing = (what: string): UnplacedProblem => ({
  code: 'missing-phrase',
  message: `${what}. Add it to the locale file.`,
});

function choiceOf(values: Values, count?: Count): Choice {
  const isOrdinal = values.ordinal === true || values.ordinal === 'true';
  // A context without a value, such as an unknown gender, takes `other`.
  const context = 'context' in values ? toText(values.context ?? 'other') : undefined;
  return { count, isOrdinal, context };
}

/** The first of these books that has a text for the key. An empty text does not count. */
function firstText(books: Phrasebook[], key: string, choice: Choice, fit: Fit): Found | undefined {
  for (const book of books) {
    const match = book.find(key, choice, fit);
    if (match?.phrase) return { book, ...match };
  }
  return undefined;
}

/** The text of a locale or of its parents. A parent may have the member or the form that fits. */
function textInFamily(family: Family, key: string, choice: Choice): Found | undefined {
  const exact = firstText(family, key, choice, 'exact');
  if (!exact) return firstText(family, key, choice, 'close');
  const { context } = choice;
  if (context === undefined) return exact;
  if (context !== 'other' && exact.book.hasText(`${key}.${context}`)) return exact;

  // A parent's text for any context gives way to the `other` of a nearer file.
  const nearer = family.slice(0, family.indexOf(exact.book)).filter((book) => !book.isPlural(key));
  const generalText = (fit: Fit): Found =>
    firstText(nearer, key, { ...choice, context: 'other' }, fit) ?? exact;
  const general = generalText('close');
  // Without pipes, a lone `other` may be one form of the parent's plural, and inherits the rest.
  const mayBeOneForm = exact.isNamedForm && !general.phrase.includes(SEPARATOR);
  return mayBeOneForm ? generalText('exact') : general;
}

/**
 * A text that is meant to print nothing. That is an empty phrase in the reader's own locale, or an
 * empty plural form in any locale. An empty phrase in a fallback counts as not translated.
 */
function emptyText(families: Family[], key: string, choice: Choice): Found | undefined {
  for (const book of families.flat()) {
    const match = book.find(key, choice, 'close');
    if (match?.phrase !== '') continue;
    const isWholePhrase = book.textAt(key) === '';
    if (!isWholePhrase || families[0]!.includes(book)) return { book, ...match };
  }
  return undefined;
}

/**
 * The text for a key that is not simply a phrase of the reader's own file. In order, that is a text
 * from a parent or a fallback, an empty text, the call's default, or the nearest plural form.
 */
function findBestText(families: Family[], request: Request): Found | undefined {
  const { key, values, count, problems } = request;
  const choice = choiceOf(values, count);
  for (const family of families) {
    const found = textInFamily(family, key, choice);
    if (found) return found;
  }

  const empty = emptyText(families, key, choice);
  if (empty) return empty;
  if (typeof values._ === 'string') return { book: families[0]![0]!, phrase: values._ };

  const nearestForm = firstText(families.flat(), key, choice, 'any');
  if (nearestForm && values.smart_count != null) problems.push(missing('no form for this count'));
  return nearestForm;
}

/** The form of a phrase that fits the request's count. A count that is no number gets the last. */
function formOf({ book, phrase, isNamedForm }: Found, { values, count, problems }: Request): Form {
  const { whole, forms } = book.prepared(phrase);
  const first = forms[0]!;
  const hasPipes = forms.length > 1;
  const isNumber = count && !Number.isNaN(count.size);
  if (!isNumber && (hasPipes || isNamedForm)) problems.push(problemWithCount(values));

  // As in Polyglot, any count takes the spaces off the ends of a phrase.
  if (!hasPipes) return values.smart_count == null ? whole : first;
  if (!count) return whole;
  if (!isNumber) return forms.at(-1)!;
  const name = book.polyglot.locale();
  const firstShowsCount = first.names.includes('smart_count');
  return (
    forms[chooseForm(forms.length, firstShowsCount, count.size, name, count.decimals)] ?? first
  );
}

/** The text for a request. The first family is the reader's, and the others are the fallbacks'. */
export function translate(families: Family[], request: Request): string {
  const { key, values, capital, print, problems } = request;
  const book = families[0]![0]!;
  const phrase = book.textAt(key);
  const found = phrase ? { book, phrase } : findBestText(families, request);
  if (found) {
    const form = formOf(found, request);
    // A plural without a count is printed as it is written.
    const missingValue = form.text.includes(SEPARATOR) ? undefined : request.missingValue;
    const text = interpolate(form, values, print, problems, missingValue);
    return capital ? capitalize(text, found.book.language.language) : text;
  }

  const lacksCount = values.smart_count == null && families.flat().some((each) => each.has(key));
  problems.push(lacksCount ? problemWithCount(values) : missing('unknown phrase'));
  return capital ? capitalize(print(key), 'en') : print(key);
}
