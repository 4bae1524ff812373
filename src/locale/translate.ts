import type { UnplacedProblem } from '../errors';
import { capitalize } from '../format/capitalize';
import type { Count } from '../format/count';
import { chooseForm, polyglotRule, SEPARATOR } from '../format/plural';
import { toText } from '../values';
import { problemWithCount, type Form, interpolate, type Print, type Values } from './interpolate';
import type { Choice, Fit, Phrasebook } from './phrasebook';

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

interface Found {
  /** Its language gives the rules for plurals and capitals. */
  book: Phrasebook;
  phrase: string;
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
    const phrase = book.find(key, choice, fit);
    if (phrase) return { book, phrase };
  }
  return undefined;
}

/**
 * Whether to print nothing. That is so for an empty phrase in the reader's own locale, and for an
 * empty plural form in any locale. An empty phrase in a fallback counts as not translated.
 */
function isMeantToBeEmpty(families: Family[], key: string, choice: Choice): boolean {
  return families.flat().some((book) => {
    if (book.find(key, choice, 'close') !== '') return false;
    const isWholePhrase = book.textAt(key) === '';
    return !isWholePhrase || families[0]!.includes(book);
  });
}

/**
 * The text for a key that is not simply a phrase of the reader's own file. In order, that is a text
 * from a parent or a fallback, an empty text, the call's default, or the nearest plural form.
 * Named forms are only found if `count` is passed.
 */
function findBestText(
  families: Family[],
  { key, values, problems }: Request,
  count?: Count,
): Found | undefined {
  const choice = choiceOf(values, count);
  for (const family of families) {
    const found =
      firstText(family, key, choice, 'exact') ?? firstText(family, key, choice, 'close');
    if (found) return found;
  }

  const ownBook = families[0]![0]!;
  if (isMeantToBeEmpty(families, key, choice)) return { book: ownBook, phrase: '' };
  if (typeof values._ === 'string') return { book: ownBook, phrase: values._ };

  const nearestForm = firstText(families.flat(), key, choice, 'any');
  if (nearestForm && values.smart_count != null) problems.push(missing('no form for this count'));
  return nearestForm;
}

/** The form of a phrase that fits the request's count. */
function formOf({ book, phrase }: Found, request: Request, families: Family[]): Form {
  const { key, values, count, problems } = request;
  const { whole, forms } = book.prepared(phrase);
  const first = forms[0]!;
  if (!count || values.smart_count == null) {
    // `count` is only set here if `missingValue` stands in for it. The phrase is then a named form
    // if a search without a count finds another text, or none.
    const isNamedForm = count && phrase !== findBestText(families, request)?.phrase;
    if (forms.length > 1 || isNamedForm) problems.push(problemWithCount(values));
    return count && forms.length > 1 ? forms.at(-1)! : whole;
  }
  const name = book.polyglot.locale();
  if (Number.isNaN(count.size)) {
    const isNamedForm = book.textAt(key) === undefined && book.has(key);
    if (forms.length > 1 || isNamedForm) problems.push(problemWithCount(values));
    return forms[polyglotRule(name).choose(toText(values.smart_count))] ?? first;
  }
  if (forms.length === 1) return first;
  const firstShowsCount = first.names.includes('smart_count');
  return (
    forms[chooseForm(forms.length, firstShowsCount, count.size, name, count.decimals)] ?? first
  );
}

/** The text for a request. The first family is the reader's, and the others are the fallbacks'. */
export function translate(families: Family[], request: Request): string {
  const { key, values, count, capital, print, problems } = request;
  const book = families[0]![0]!;
  const phrase = book.textAt(key);
  const found = phrase ? { book, phrase } : findBestText(families, request, count);
  if (found) {
    const form = formOf(found, request, families);
    // A plural without a count is printed as it is written.
    const missingValue = form.text.includes(SEPARATOR) ? undefined : request.missingValue;
    const text = interpolate(form, values, print, problems, missingValue);
    return capital ? capitalize(text, found.book.language.language) : text;
  }

  const lacksCount = values.smart_count == null && families.flat().some((each) => each.has(key));
  problems.push(lacksCount ? problemWithCount(values) : missing('unknown phrase'));
  return capital ? capitalize(print(key), 'en') : print(key);
}
